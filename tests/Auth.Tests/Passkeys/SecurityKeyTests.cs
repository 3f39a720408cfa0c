using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Passkeys;

public class SecurityKeyTests
{
    [Theory, OnBothDatabases]
    public async Task A_security_key_finishes_only_its_owner_s_sign_in_and_is_never_the_whole_of_one(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, noor, client) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"), server.NewClient());
        var key = await SoftwareKey.EnrolAsync(server, await server.SignInAsync(mira), secondFactor: true);
        var noors = await SoftwareKey.EnrolAsync(server, await server.SignInAsync(noor), secondFactor: true);

        var challenge = (await client.SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "second_factor_required")["challenge"];

        (await (key with { VerifiesUser = true }).SignInAsync(client)).ShouldFailWith(401, "invalid_passkey");
        (await noors.AnswerAsync(client, challenge)).ShouldFailWith(401, "invalid_passkey");
        (await (key with { Origin = "https://elsewhere.test" }).AnswerAsync(client, challenge)).ShouldFailWith(401, "invalid_passkey");
        (await (key with { UserHandle = null }).AnswerAsync(client, challenge)).ShouldBe(201)["user.id"].Should().Be(mira.Id);
        (await client.PostAsync("v1/sessions/second-factor/security-key/options", new { challenge })).ShouldBe(401);
    }

    [Theory, OnBothDatabases]
    public async Task Neither_a_mailbox_nor_turning_passkeys_off_removes_a_security_key(Engine engine)
    {
        await using var before = await TestAuthServer.StartAsync(engine);
        var mira = await before.RegisterAsync();
        var signedIn = await before.SignInAsync(mira);
        var (passkey, key) = (await SoftwareKey.EnrolAsync(before, signedIn), await SoftwareKey.EnrolAsync(before, signedIn, secondFactor: true));
        await using var server = await before.StartAnotherAsync("Auth__Passkeys__Enabled=false");
        var client = server.NewClient();
        (await client.PostAsync("v1/sessions/passkey", await passkey.ProveAsync(signedIn))).ShouldFailWith(403, "passkeys_disabled");

        var token = (await before.MailVerificationAsync(mira.Email)).Token;
        (await client.PostFormAsync("verify-email/disown", new { token })).ShouldBe(200);
        var held = await server.SpendAsync("magic-links", (await before.MailMagicLinkAsync(mira.Email)).Token);

        (await (key with { Origin = server.Origin }).AnswerAsync(client, held.ShouldFailWith(401, "second_factor_required")["challenge"])).ShouldBe(201);
        (await passkey.SignInAsync(before.NewClient())).ShouldFailWith(401, "invalid_passkey");
    }
}
