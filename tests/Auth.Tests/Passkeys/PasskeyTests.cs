using System.Text.Json.Nodes;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;

namespace Auth.Tests.Passkeys;

public class PasskeyTests
{
    [Theory, OnBothDatabases]
    public async Task A_synced_passkey_goes_on_working_and_a_counter_may_not_run_backwards(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var key = new SoftwareKey(server.Origin) { Transports = ["internal", "cable", "not-yet-invented"] };
        (await key.EnrolAsync(await server.SignInAsync(mira))).ShouldBe(201);

        foreach (var use in new[] { key, key, key with { IsBackedUp = true }, key with { Counter = 5 } })
        {
            (await use.SignInAsync(server.NewClient())).ShouldBe(201)["user.id"].Should().Be(mira.Id);
        }

        (await (key with { Counter = 4 }).SignInAsync(server.NewClient())).ShouldFailWith(401, "invalid_passkey");
    }

    [Theory, OnBothDatabases]
    public async Task Origin_relying_party_owner_and_user_verification_are_checked_against_the_settings(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(
            engine, "AUTH_URL=https://auth.example.test/auth", "Auth__Passkeys__RelyingPartyId=example.test", "Auth__Passkeys__Origins=https://app.example.test");
        var (mira, noor) = (await server.SignInAsync(await server.RegisterAsync()), await server.SignInAsync(await server.RegisterAsync("noor@example.test")));
        var (key, noors) = (new SoftwareKey("https://auth.example.test"), new SoftwareKey("https://app.example.test"));
        SoftwareKey[] Wrong() =>
        [
            key with { Origin = "https://elsewhere.test" }, key with { Origin = "http://auth.example.test" }, key with { Origin = "https://auth.example.test:8443" },
            key with { Origin = server.Origin }, key with { RelyingParty = "elsewhere.test" }, key with { VerifiesUser = false },
        ];

        foreach (var wrong in Wrong()) (await wrong.EnrolAsync(mira)).ShouldFailWith(400, "invalid_passkey");
        (await key.EnrolAsync(mira)).ShouldBe(201);
        (await (noors with { Id = key.Id }).EnrolAsync(noor)).ShouldFailWith(400, "invalid_passkey");
        (await noors.EnrolAsync(noor)).ShouldBe(201);

        var client = server.NewClient();
        client.Headers["X-Forwarded-Host"] = "elsewhere.test";
        SoftwareKey[] impostors = [noors with { UserHandle = key.UserHandle }, noors with { Id = key.Id, UserHandle = key.UserHandle }, key with { Id = "AAAA" }];
        foreach (var wrong in Wrong().Concat(impostors)) (await wrong.SignInAsync(client)).ShouldFailWith(401, "invalid_passkey");
        (await noors.SignInAsync(client)).ShouldBe(201)["user.email"].Should().Be("noor@example.test");
    }

    [Theory, OnBothDatabases]
    public async Task A_ceremony_works_once_across_instances_for_ten_minutes_and_for_whom_it_was_begun(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await using var other = await server.StartAnotherAsync($"AUTH_URL={server.BaseUrl}");
        var (mira, noor) = (await server.SignInAsync(await server.RegisterAsync()), await server.SignInAsync(await server.RegisterAsync("noor@example.test")));
        var (key, client) = (await SoftwareKey.EnrolAsync(server, mira), server.NewClient());

        var proof = await key.ProveAsync(client);
        var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(i => (i % 2 == 0 ? server : other).NewClient().PostAsync("v1/sessions/passkey", proof)));
        replies.Select(reply => reply.Status).Order().Should().Equal(Enumerable.Repeat(401, 19).Prepend(201));

        var (one, two) = (await client.PostAsync("v1/sessions/passkey/options"), await client.PostAsync("v1/sessions/passkey/options"));
        (await client.PostAsync("v1/sessions/passkey", new { ceremony = one["ceremony"], credential = key.Get(two) })).ShouldFailWith(401, "invalid_passkey");

        var begun = await mira.PostAsync("v1/me/passkeys/options");
        (await noor.PostAsync("v1/me/passkeys", new { ceremony = begun["ceremony"], credential = new SoftwareKey(server.Origin).Create(begun) })).ShouldFailWith(400, "invalid_passkey");

        proof = await key.ProveAsync(client);
        server.Clock.Advance(TimeSpan.FromMinutes(11));
        (await client.PostAsync("v1/sessions/passkey", proof)).ShouldFailWith(401, "invalid_passkey");
        (await mira.PostAsync("v1/me/passkeys/options")).ShouldFailWith(403, "reauthentication_required");
    }

    [Theory, OnBothDatabases]
    public async Task Only_its_owner_lists_renames_and_removes_a_passkey_and_never_the_last_way_in(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, (await OAuthProviders.StartAsync()).Oidc());
        var (mira, noor) = (server.NewClient(), await server.SignInAsync(await server.RegisterAsync("noor@example.test")));
        await mira.SignInWithAsync("acme", OAuthSteps.Person("s-1"));
        var (old, kept) = (await SoftwareKey.EnrolAsync(server, mira), await SoftwareKey.EnrolAsync(server, mira));
        await SoftwareKey.EnrolAsync(server, mira, secondFactor: true);
        (await mira.DeleteAsync($"v1/me/accounts/{(await mira.GetAsync("v1/me/methods"))["accounts.0.id"]}")).ShouldBe(204);

        (await noor.PatchAsync($"v1/me/passkeys/{old.Id}", new { name = "Mine" })).ShouldFailWith(404, "passkey_not_found");
        (await noor.DeleteAsync($"v1/me/passkeys/{old.Id}")).ShouldFailWith(404, "passkey_not_found");
        foreach (var name in new[] { " ", "nul\0", new string('n', 201) }) (await mira.PatchAsync($"v1/me/passkeys/{kept.Id}", new { name })).ShouldBe(400);
        (await mira.PatchAsync($"v1/me/passkeys/{kept.Id}", new { name = "Phone" })).ShouldBe(204);
        (await mira.DeleteAsync($"v1/me/passkeys/{old.Id}")).ShouldBe(204);
        (await mira.DeleteAsync($"v1/me/passkeys/{kept.Id}")).ShouldFailWith(409, "last_sign_in_method");

        (await mira.GetAsync("v1/me/methods")).Json!["passkeys"]!.AsArray().Select(passkey => (string?)passkey!["name"]).Should().BeEquivalentTo("Phone", "Security key");
        (await noor.GetAsync("v1/me/methods")).Json!["passkeys"]!.AsArray().Should().BeEmpty();
        (await old.SignInAsync(server.NewClient())).ShouldFailWith(401, "invalid_passkey");
    }

    [Theory, OnBothDatabases]
    public async Task A_malformed_credential_gives_a_stable_code(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__AddressFailures=1000");
        var mira = await server.SignInAsync(await server.RegisterAsync());
        var key = await SoftwareKey.EnrolAsync(server, mira);
        var (creation, request) = (await mira.PostAsync("v1/me/passkeys/options"), await mira.PostAsync("v1/sessions/passkey/options"));
        (string Route, int Status, Reply Begun, JsonObject Good, string[] Parts)[] routes =
        [
            ("v1/me/passkeys", 400, creation, new SoftwareKey(server.Origin).Create(creation), ["clientDataJSON", "attestationObject"]),
            ("v1/sessions/passkey", 401, request, key.Get(request), ["clientDataJSON", "authenticatorData", "signature", "rawId"]),
        ];
        string[] junk = ["null", "7", "[]", "{}", "\"\"", "\"!\"", "\"AAAA\"", "\"e30\"", "\"\\u0000\""];

        foreach (var (route, status, begun, good, parts) in routes)
        {
            var damaged = parts.SelectMany(part => junk.Select(value =>
            {
                var copy = good.DeepClone();
                (part == "rawId" ? copy : copy["response"]!)[part] = JsonNode.Parse(value);
                return copy;
            }));
            foreach (var credential in damaged.Concat(junk.Select(value => JsonNode.Parse(value))))
            {
                (await mira.PostAsync(route, new { ceremony = begun["ceremony"], credential })).ShouldFailWith(status, "invalid_passkey");
            }

            (await mira.PostAsync(route, new { ceremony = begun["ceremony"] })).ShouldFailWith(status, "invalid_passkey");
            (await mira.PostAsync(route, new { ceremony = "a.b", credential = good })).ShouldFailWith(status, "invalid_passkey");
            (await mira.PostAsync(route, new { ceremony = begun["ceremony"], credential = good })).ShouldBe(201);
        }
    }

    [Theory, OnBothDatabases]
    public async Task AuthJs_s_routes_enrol_and_sign_in_and_do_not_say_who_is_registered(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, key, browser, visitor) = (await server.RegisterAsync(), new SoftwareKey(server.Origin), server.NewClient(), server.NewClient());
        async Task<string> AnswerAsync(TestClient client, string action, JsonObject credential) => (await client.PostFormAsync(
            "callback/passkey", new { action, data = credential.ToJsonString(), callbackUrl = "/home", csrfToken = (string?)null }, AuthJsVersion.V5))["url"];

        (await visitor.GetAsync("webauthn-options/passkey?action=register&email=new@example.test")).ShouldBe(400);
        (await visitor.GetAsync("webauthn-options/credentials")).ShouldBe(400);
        await browser.SignInByFormAsync(mira);
        var creation = await browser.GetAsync("webauthn-options/passkey?action=register");
        (await AnswerAsync(browser, creation["action"], key.Create(creation))).Should().Be($"{server.Origin}/home");

        var (unknown, known) = (await visitor.GetAsync("webauthn-options/passkey?email=new@example.test"), await visitor.GetAsync($"webauthn-options/passkey?email={mira.Email}"));
        known.Text.Replace(known["options.challenge"], "").Should().Be(unknown.Text.Replace(unknown["options.challenge"], ""));
        var (assertion, replayer) = (key.Get(known), server.NewClient().WithCookiesOf(visitor));
        (await AnswerAsync(server.NewClient(), known["action"], assertion)).Should().Contain("error=");
        (await AnswerAsync(visitor, known["action"], assertion)).Should().Be($"{server.Origin}/home");
        (await AnswerAsync(replayer, known["action"], assertion)).Should().EndWith("code=invalid_passkey");
        (await visitor.WhoAmIAsync(), await replayer.WhoAmIAsync()).Should().Be((mira.Id, null));
    }
}
