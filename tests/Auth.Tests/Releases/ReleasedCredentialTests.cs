namespace Auth.Tests.Releases;

/// <summary>What signed a user in to the release signs the same user in today.</summary>
public class ReleasedCredentialTests
{
    [Theory, AfterEachArrival]
    public async Task Every_kind_of_password_signs_its_own_user_in(Engine engine, Arrival arrival)
    {
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);
        string[] own = ["admin", "peppered", "unpeppered", "lengthy", "editor", "moved", "punycode", "unicode"];
        string[] imported = ["bcrypt", "peppered-bcrypt", "sha256", "scrypt", "identity", "argon2"];

        foreach (var name in own.Concat(imported))
        {
            var guess = await site.Server.NewClient().SignInAsync(site.Held.Users[name].Email, "a wrong guess");
            guess.ShouldFailWith(401, "invalid_credentials");

            // The first sign-in may store a new hash, which the second reads.
            site.ShouldSignIn(name, await site.SignInAsync(name));
            site.ShouldSignIn(name, await site.SignInAsync(name));
        }
    }

    [Theory, AfterEachArrival]
    public async Task Passkeys_and_second_factors_work_and_what_was_spent_stays_spent(Engine engine, Arrival arrival)
    {
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);
        var (secrets, client) = (site.Held.Secrets, site.Server.NewClient());
        var app = new AuthenticatorApp(secrets["totp"], site.Server.Clock);

        var answer = new { challenge = secrets["challenge"], code = app.Code() };
        site.ShouldSignIn("totp", await client.PostAsync("v1/sessions/second-factor", answer));
        (await site.SignInAsync("totp")).ShouldFailWith(401, "second_factor_required");
        site.ShouldSignIn("totp", await site.SignInAsync("totp", app.NextCode()));
        site.ShouldSignIn("totp", await site.SignInAsync("totp", secrets["recovery code"]));
        (await site.SignInAsync("totp", secrets["spent recovery code"])).ShouldBe(401);

        // Both keys were enrolled with a signature counter of 5.
        var passkey = site.Held.Keys["passkey"].At(UpgradedInstallation.Origin);
        (await (passkey with { Counter = 4 }).SignInAsync(client)).ShouldFailWith(401, "invalid_passkey");
        site.ShouldSignIn("passkey", await (passkey with { Counter = 6 }).SignInAsync(client));

        var key = site.Held.Keys["security-key"].At(UpgradedInstallation.Origin) with { Counter = 6 };
        var halfway = (await site.SignInAsync("security-key")).ShouldFailWith(401, "second_factor_required");
        site.ShouldSignIn("security-key", await key.AnswerAsync(client, halfway["challenge"]));
    }

    [Theory, AfterEachArrival]
    public async Task Sessions_go_on_with_their_claims_under_either_strategy(Engine engine, Arrival arrival)
    {
        foreach (var strategy in new[] { "database", "jwt" })
        {
            await using var site =
                await UpgradedInstallation.StartAsync(engine, arrival, $"Auth__Session__Strategy={strategy}");
            var id = site.Held.Users["signed-in"].Id;

            (await site.WithBearer("session").GetAsync("v1/me")).ShouldBe(200)["id"].Should().Be(id);
            (await site.WithBearer("ended session").GetAsync("v1/me")).ShouldBe(401);
            foreach (var name in new[] { "database V4", "database V5", "jwt V4", "jwt V5" })
            {
                var session = await site.Browser(name).GetAsync("session");
                (session["user.id"], session["user.plan"]).Should().Be((id, "pro"), name);

                (await site.Browser(name).PostFormAsync("signout")).ShouldBe(302);
                (await site.Browser(name).WhoAmIAsync()).Should().BeNull(name);
            }

            (await site.Browser("imported session").WhoAmIAsync()).Should().Be("bcrypt");
            (await site.Browser("adopted Auth.js cookie").WhoAmIAsync()).Should().Be("identity");
            (await site.Browser("unseen Auth.js cookie").WhoAmIAsync()).Should().Be("scrypt");
        }
    }

    [Theory, AfterEachArrival]
    public async Task Wrong_guesses_still_count_and_the_known_browser_is_spared(Engine engine, Arrival arrival)
    {
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);
        var (throttled, nearly) = (site.Held.Users["throttled"], site.Held.Users["nearly-throttled"]);

        (await site.SignInAsync("throttled")).ShouldFailWith(429, "too_many_requests");
        site.ShouldSignIn("throttled", await site.Browser("known").SignInAsync(throttled.Email, throttled.Password));

        (await site.Server.NewClient().SignInAsync(nearly.Email, "the last wrong guess")).ShouldBe(401);
        (await site.SignInAsync("nearly-throttled")).ShouldFailWith(429, "too_many_requests");
    }
}
