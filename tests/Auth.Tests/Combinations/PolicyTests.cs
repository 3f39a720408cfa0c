using Auth.Application.SignIn;
using Auth.Tests.Admin;
using Auth.Tests.EmailCodes;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Auth.Tests.SignIn;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Combinations;

/// <summary>For each way in, what each policy does to a newcomer and to a user who came before it.</summary>
public class PolicyTests
{
    private const string In = "in";
    private const string Enrol = "enrol";
    private const string ShowPasskey = "show the passkey";

    /// <summary>Passwords and passkeys make no user at a sign-in, so they have no newcomer.</summary>
    private const string NoNewcomer = "-";

    private const string Foreign = "email_domain_not_allowed";

    private static readonly string[][] Policies =
    [
        ["Auth__Registration__RequireVerifiedEmail=true"], ["Auth__SecondFactor__Required=true"], ["Auth__Registration__Enabled=false"],
        ["Auth__Registration__RequireVerifiedEmail=true", "Auth__Registration__AllowedDomains=elsewhere.test"],
    ];

    // In the order of the policies. The providers give no email address, but for the mailbox and the two directories.
    private static readonly Dictionary<string, (string[] Newcomer, string[] Known)> Table = new()
    {
        ["credentials"] = ([NoNewcomer, NoNewcomer, NoNewcomer, NoNewcomer], ["email_not_verified", Enrol, In, "email_not_verified"]),
        ["passkey"] = ([NoNewcomer, NoNewcomer, NoNewcomer, NoNewcomer], ["email_not_verified", In, In, "email_not_verified"]),
        ["email"] = ([In, Enrol, "registration_disabled", Foreign], [In, Enrol, In, In]),
        ["email-code"] = ([In, Enrol, "registration_disabled", Foreign], [In, Enrol, In, In]),
        ["siwe"] = (["email_required", Enrol, "registration_disabled", Foreign], [In, Enrol, In, In]),
        ["acme"] = (["email_required", Enrol, "registration_disabled", Foreign], [In, Enrol, In, In]),
        ["github"] = (["email_required", Enrol, "registration_disabled", Foreign], [In, Enrol, In, In]),
        ["legacy"] = ([In, Enrol, In, Foreign], [In, Enrol, In, In]),
        ["corp"] = ([In, Enrol, In, Foreign], [In, Enrol, In, In]),
    };

    /// <summary>A new provider fails this until it has its row.</summary>
    [Theory, OnBothDatabases(0), OnBothDatabases(1), OnBothDatabases(2), OnBothDatabases(3)]
    public async Task Each_way_in_meets_each_policy_as_its_row_says(Engine engine, int policy)
    {
        var oauth = await OAuthProviders.StartAsync();
        await using var directory = await Slapd.StartAsync();
        await using var system = await FakeSystem.StartWithMiraAsync();
        await using var open = await TestAuthServer.StartAsync(
            engine, [.. oauth.Oidc(), .. oauth.OAuth(), .. directory.AsProvider(), .. system.AsProvider(), Wallet.Setting, .. CodeSteps.Settings, "Auth__Throttling__Mails=100"]);
        await using var strict = await open.StartAnotherAsync([.. Policies[policy], $"Auth__Passkeys__Origins={open.Origin}"]);
        var methods = new EveryMethod(open);

        var providers = open.Services.GetRequiredService<ProviderCatalog>().All.Select(provider => provider.Id).ToList();
        providers.Should().BeEquivalentTo(Table.Keys.Where(Features.HasProvider));
        foreach (var provider in providers)
        {
            var (drivers, (newcomer, known)) = (await methods.DriversForAsync(provider), Table[provider]);
            foreach (var driver in newcomer[policy] == NoNewcomer ? [] : drivers)
            {
                methods.Door = strict;
                (await OutcomeAsync(strict, await driver())).Should().Be(newcomer[policy], "of a newcomer by {0}", provider);
            }

            methods.Door = open;
            (await drivers[0]()).Error.Should().BeNull();
            methods.Door = strict;
            foreach (var driver in drivers) (await OutcomeAsync(strict, await driver())).Should().Be(known[policy], "of a user by {0}", provider);
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_user_with_only_a_passkey_shows_it_before_anything_is_enrolled(Engine engine)
    {
        await using var before = await TestAuthServer.StartAsync(engine);
        var mira = await before.RegisterVerifiedAsync();
        var (session, admin) = (await before.SignInAsync(mira), await (await before.SignInAdminAsync()).NewBackEndAsync());
        var passkey = await SoftwareKey.EnrolAsync(before, session);
        var abandoned = new AuthenticatorApp((await session.PostAsync("v1/me/totp"))["secret"], before.Clock);
        await using var server = await before.StartAnotherAsync("Auth__SecondFactor__Required=true", $"Auth__Passkeys__Origins={before.Origin}");
        var client = server.NewClient();

        foreach (var first in new[] { await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync(mira.Email)).Token), await client.SignInAsync(mira.Email, mira.Password) })
        {
            var challenge = first.ShouldFailWith(401, "second_factor_required")["challenge"];
            (await OutcomeAsync(server, new Attempt(client, challenge, null))).Should().Be(ShowPasskey);
            (await client.PostAsync("v1/sessions/second-factor", new { challenge, code = abandoned.Code() })).ShouldFailWith(401, "invalid_code");
            (await passkey.AnswerAsync(client, challenge)).ShouldBe(201)["user.id"].Should().Be(mira.Id);
        }

        await client.SignInByFormAsync(mira);
        (await client.GetAsync("second-factor")).Text.Should().Contain("Use your passkey").And.NotContain("authenticator app");

        admin.BaseUrl = server.BaseUrl;
        (await admin.DeleteAsync($"v1/admin/users/{mira.Id}/second-factors")).ShouldBe(204);
        (await client.SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "second_factor_enrolment_required");
    }

    [Theory, OnBothDatabases]
    public async Task A_session_counts_for_what_it_proved_and_not_for_what_its_user_enrolled_elsewhere(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__SecondFactor__RequiredForRoles=auditor");
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterAsync());
        var (byPassword, enrolling, byCode, byPasskey) = (await server.SignInAsync(mira), await server.SignInAsync(mira), server.NewClient(), server.NewClient());
        var app = await AuthenticatorApp.EnrolAsync(server, enrolling);
        byCode.Bearer = (await byCode.SignInAsync(mira.Email, mira.Password, app.NextCode()))["token"];
        byPasskey.Bearer = (await (await SoftwareKey.EnrolAsync(server, byCode)).SignInAsync(byPasskey))["token"];

        (await byPassword.DeleteAsync("v1/me/totp")).ShouldFailWith(403, "reauthentication_required");
        (await byPassword.PostAsync("v1/me/totp", new { currentPassword = mira.Password })).ShouldFailWith(403, "reauthentication_required");
        await admin.SetRolesAsync(mira, "auditor");

        (await byPassword.GetAsync("v1/me")).ShouldBe(401);
        foreach (var proven in new[] { enrolling, byCode, byPasskey }) (await proven.GetAsync("v1/me")).ShouldBe(200)["roles.0"].Should().Be("auditor");
    }

    [Theory, OnBothDatabases]
    public async Task An_administrator_s_session_that_showed_no_second_factor_cannot_remove_the_one_she_enrolled_elsewhere(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var root = await server.RegisterAdminAsync();
        var (byPassword, enrolling) = (await server.SignInAsync(root), await server.SignInAsync(root));
        await AuthenticatorApp.EnrolAsync(server, enrolling);

        (await byPassword.DeleteAsync($"v1/admin/users/{root.Id}/second-factors")).ShouldFailWith(403, "reauthentication_required");
        (await byPassword.PostAsync("v1/admin/api-keys", new { name = "Mine" })).ShouldFailWith(403, "reauthentication_required");
        (await enrolling.PostAsync("v1/admin/api-keys", new { name = "Mine" })).ShouldBe(201);
    }

    [Theory, OnBothDatabases]
    public async Task A_provider_s_later_word_verifies_the_same_address_and_no_other(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. (await OAuthProviders.StartAsync()).Oidc(), .. Policies[0]]);
        async Task<string?> TryAsync(string email, bool verified) => (await server.NewClient().SignInWithAsync("acme", OAuthSteps.Person("s-1", email, verified))).Location;

        (await TryAsync("mira@example.test", verified: false)).Should().EndWith("email_not_verified");
        (await TryAsync("other@example.test", verified: true)).Should().EndWith("email_not_verified");
        (await TryAsync("Mira@example.test", verified: true)).Should().EndWith("/home");
    }

    private static async Task<string> OutcomeAsync(TestAuthServer server, Attempt attempt)
    {
        if (attempt.Challenge is not { } challenge) return attempt.Error ?? ((await attempt.Client.GetAsync("v1/me")).Status == 200 ? In : "nothing");
        return (await server.NewClient().PostAsync("v1/sessions/second-factor/totp", new { challenge })).Status == 201 ? Enrol : ShowPasskey;
    }
}
