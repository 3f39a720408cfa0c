using Auth.Application.Passwords;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Security;

public class SafeDefaultsTests
{
    [Theory, OnBothDatabases]
    public async Task A_new_installation_has_no_account_and_no_key_and_its_first_user_has_no_role(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        (await server.Database.CountAsync("auth_users"), await server.Database.CountAsync("auth_api_keys")).Should().Be((0, 0));

        var first = await server.SignInAsync(await server.RegisterAsync());
        (await first.GetAsync("v1/me"))["roles"].Should().Be("[]");
    }

    [Theory, OnBothDatabases]
    public async Task A_password_still_signs_in_after_ten_years(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();

        server.Clock.Advance(TimeSpan.FromDays(3653));

        (await (await server.SignInAsync(mira)).GetAsync("v1/me")).ShouldBe(200)["id"].Should().Be(mira.Id);
    }

    [Theory, OnBothDatabases]
    public async Task A_password_cannot_be_changed_to_a_short_or_common_one_or_to_the_sites_name(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Brand__Name=Blue Finch");
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);

        foreach (var (newPassword, reason) in new[] { ("zqxjkvb", "at least 8"), ("password123", "too common"), ("BlueFinch2026!", "site's name") })
        {
            var reply = await client.PutAsync("v1/me/password", new { currentPassword = mira.Password, newPassword });
            reply.ShouldFailWith(400, "validation_failed")["errors.newPassword.0"].Should().Contain(reason);
        }
    }

    [Fact]
    public async Task Over_3000_common_passwords_that_are_long_enough_are_refused()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var policy = server.Services.GetRequiredService<PasswordPolicy>();
        var listed = await File.ReadAllLinesAsync(Path.Combine(Machine.RepositoryRoot, "src", "Application", "Passwords", "common-passwords.txt"));

        listed.Distinct().Count(password => policy.Problems(password).Any(problem => problem.Contains("too common"))).Should().BeGreaterThan(3000);
    }

    [Theory, OnBothDatabases]
    public async Task Recovery_codes_and_seeds_are_long_differ_and_are_not_stored_as_given(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        AuthenticatorApp[] apps =
        [
            await AuthenticatorApp.EnrolAsync(server, await server.RegisterAsync()),
            await AuthenticatorApp.EnrolAsync(server, await server.RegisterAsync("noor@example.test")),
        ];
        var (seeds, codes) = (apps.Select(app => app.Secret).ToList(), apps.SelectMany(app => app.RecoveryCodes).ToList());
        var bareCodes = codes.ConvertAll(code => code.Replace("-", ""));

        var rows = (await server.Database.QueryAsync("SELECT * FROM auth_recovery_codes")).Concat(await server.Database.QueryAsync("SELECT * FROM auth_totp_factors")).ToList();

        seeds.Should().OnlyHaveUniqueItems().And.OnlyContain(seed => seed.Length == 32);
        bareCodes.Should().HaveCount(20).And.OnlyHaveUniqueItems().And.OnlyContain(code => code.Length == 24);
        rows.Should().HaveCount(22);
        (string.Join(' ', rows.SelectMany(row => row)) + server.Log.Text).Should().NotContainAny([.. seeds, .. codes, .. bareCodes]);
    }

    [Theory, OnBothDatabases]
    public async Task Where_everyone_must_have_a_second_factor_a_password_alone_gives_no_session(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__SecondFactor__Required=true");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());

        (await browser.SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "second_factor_enrolment_required");
        await browser.SignInByFormAsync(mira);

        (await server.Database.CountAsync("auth_sessions")).Should().Be(0);
    }
}
