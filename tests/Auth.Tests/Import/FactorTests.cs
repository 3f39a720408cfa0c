using System.Buffers.Text;
using Auth.Infrastructure.Import;
using Auth.Tests.Harness;

namespace Auth.Tests.Import;

public class FactorTests
{
    private const string Secret = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP";

    [Theory, OnBothDatabases]
    public async Task A_passkey_of_Auth_js_keeps_working_and_once_removed_stays_removed(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        // Auth.js makes up a user handle and does not keep it, and stores the id in standard Base64.
        byte[] id = [0xfb, 0xff, .. new byte[14]];
        var key = new SoftwareKey(server.Origin) { Id = Base64Url.EncodeToString(id), UserHandle = "cmFuZG9t", Counter = 8 };
        await using var application = await Imports.ApplicationAsync(Engine.Sqlite, $"""
            CREATE TABLE User (id text, email text);
            CREATE TABLE Account (userId text, type text, provider text, providerAccountId text);
            CREATE TABLE Authenticator (credentialID text, userId text, credentialPublicKey text, counter integer, transports text);
            INSERT INTO User VALUES ('a', 'a@example.test');
            INSERT INTO Account VALUES ('a', 'webauthn', 'passkey', '{Convert.ToBase64String(id)}');
            INSERT INTO Authenticator VALUES ('{Convert.ToBase64String(id)}', 'a', '{Convert.ToBase64String(key.PublicKey)}', 7, 'internal,hybrid');
            """);

        server.Import(application.Url).ShouldSucceed();

        (await (key with { Counter = 7 }).SignInAsync(server.NewClient())).Status.Should().Be(401, "the counter came too");
        (await new SoftwareKey(key.Origin) { Id = key.Id, UserHandle = key.UserHandle, Counter = 9 }.SignInAsync(server.NewClient())).Status.Should().Be(401);
        (await key.SignInAsync(server.NewClient())).ShouldBe(201)["user.id"].Should().Be("a");

        await server.Database.RunAsync("DELETE FROM auth_passkeys");
        server.Import(new ImportOptions(application.Url) { Update = true }).ShouldSucceed();
        (await server.Database.CountAsync("auth_passkeys")).Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task An_authenticator_app_that_was_added_at_the_source_arrives_later_encrypted_and_only_once(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        server.ImportText("id,username,password,totp_secret\n1,ann,HASH,");
        var later = $"id,username,password,totp_secret\n1,ann,HASH,{Secret}";

        server.ImportText(later);

        (await server.WhoSignsInAsync("ann", Imports.Password, Secret)).Should().Be("1");
        File.ReadAllText(server.Export()).Should().NotContain(Secret);

        await server.Database.RunAsync("DELETE FROM auth_totp_factors");
        server.ImportText(later);
        (await server.WhoSignsInAsync("ann")).Should().Be("1");
    }
}
