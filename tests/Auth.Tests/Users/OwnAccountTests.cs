using System.Text.Json.Nodes;
using Auth.Tests.Harness;
using Auth.Tests.Import;

namespace Auth.Tests.Users;

public class OwnAccountTests
{
    [Fact]
    public async Task In_a_browser_a_password_can_be_shown_times_are_local_and_one_s_data_downloads()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.RegisterAsync();
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl, new() { TimezoneId = "Asia/Kolkata", Locale = "en-GB" });
        await browser.OpenAsync("account/activity");
        await browser.PressAsync("Show password");
        (await browser.Page.GetByLabel("Password", new() { Exact = true }).GetAttributeAsync("type")).Should().Be("text");
        await browser.SignInAsync(mira);

        await browser.ShouldSeeAsync($"{server.Clock.GetUtcNow().AddHours(5.5):H:mm} GMT+5:30");
        await browser.FollowAsync("Account");
        var download = await browser.Page.RunAndWaitForDownloadAsync(() => browser.PressAsync("Download my data"));

        var text = File.ReadAllText(await download.PathAsync());
        var data = JsonNode.Parse(text)!;
        ((string?)data["user"]!["email"], data["sessions"]!.AsArray().Count, (string?)data["activity"]![0]!["type"]).Should().Be((mira.Email, 1, "data_downloaded"));
        text.Should().NotContain((await server.UsersAsync())[mira.Id].PasswordHash);
    }

    [Fact]
    public async Task The_download_needs_a_recent_sign_in_or_the_password()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.SignInNewUserAsync();
        server.Clock.Advance(TimeSpan.FromHours(1));

        (await mira.PostAsync("v1/me/data", new { })).ShouldFailWith(403, "reauthentication_required");
        (await mira.PostAsync("v1/me/data", new { currentPassword = mira.User.Password })).ShouldBe(200)["user.id"].Should().Be(mira.User.Id);
    }

    [Theory, InlineData(true, 2), InlineData(false, 0)]
    public async Task Only_a_sign_in_from_a_new_browser_is_mailed_and_only_if_that_is_turned_on(bool isOn, int mails)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__NewBrowserNotice__Enabled={isOn}");
        var (mira, known, other) = (await server.RegisterVerifiedAsync(), server.NewClient(), server.NewClient());
        other.Headers["User-Agent"] = "Call-us-now/1.0";

        foreach (var browser in new[] { known, known, other }) await browser.SignInByFormAsync(mira);

        (await server.Mail.AllAsync()).FindAll(mail => mail.Text.Contains("new to us: Unknown device, at the IP address 127.0.0.1")).Should().HaveCount(mails);
    }

    [Fact]
    public async Task Without_clock_drift_only_the_current_code_passes()
    {
        const string Secret = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP";
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__SecondFactor__AllowClockDrift=false");
        server.ImportText($"id,username,password,totp_secret\n1,ann,HASH,{Secret}");
        var late = server.CodeFor(Secret);
        server.Clock.Advance(TimeSpan.FromSeconds(30));

        (await server.NewClient().SignInAsync("ann", Imports.Password, late)).ShouldFailWith(401, "invalid_code");
        (await server.NewClient().SignInAsync("ann", Imports.Password, server.CodeFor(Secret))).ShouldBe(201);
    }
}
