using System.Buffers.Text;

namespace Auth.Tests.ForwardAuth;

public sealed class KeptDestinationTests
{
    private const string Origin = "https://app.example.test";

    private static readonly string LongLink = $"{Origin}/".PadRight(2048, '(');

    [Fact]
    public async Task The_latest_destination_wins_whether_it_is_long_or_short()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"AUTH_URL={Origin}");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());

        foreach (var destination in new[] { LongLink, $"{Origin}/short", LongLink, $"{Origin}/".PadRight(1500, ')'), Origin })
        {
            await browser.GetAsync($"signin?callbackUrl={Uri.EscapeDataString(destination)}");

            (await browser.SignInByFormAsync(mira)).Location.Should().Be(destination);
            Uri.UnescapeDataString(browser.Cookies["__Secure-authjs.callback-url"])
                .Should().StartWith(Origin, "Auth.js reads it as a URL");
        }
    }

    [Fact]
    public async Task A_forged_or_damaged_cookie_leads_to_the_origin()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"AUTH_URL={Origin}");
        var browser = server.NewClient();
        await browser.GetAsync($"signin?callbackUrl={LongLink}");
        browser.Cookies.Should().ContainKey("__Host-auth.destination");

        foreach (var value in new[] { Base64Url.EncodeToString("https://evil.test"u8), "a", "ab", "%00", "____", "a=b" })
        {
            browser.Cookies["__Host-auth.destination"] = value;
            (await browser.PostFormAsync("signout")).ShouldBe(302).Location.Should().Be(Origin);
        }
    }
}
