using Auth.Infrastructure.Credentials;
using Auth.Tests.EmailCodes;
using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.SignIn;

/// <summary>How one attempt ended: with a session, with a challenge for the second factor, or with an error's code.</summary>
internal sealed record Attempt(TestClient Client, string? Challenge, string? Error);

/// <summary>A server with every kind of provider turned on, and for each a way to sign one user in by it.</summary>
internal sealed class EveryMethod(TestAuthServer server)
{
    public static readonly Dictionary<ProviderKind, string> Configured = new()
    {
        [ProviderKind.Oidc] = "acme",
        [ProviderKind.OAuth] = "github",
        [ProviderKind.Http] = "legacy",
        [ProviderKind.Ldap] = "corp",
    };

    /// <summary>The instance that is signed in at. Users are made, and links asked for, at the first one.</summary>
    public TestAuthServer Door { get => field ?? server; set; }

    /// <summary>Makes a user for a provider, and returns each route by which they can sign in with it.</summary>
    public async Task<Func<Task<Attempt>>[]> DriversForAsync(string provider)
    {
        switch (provider)
        {
            case "credentials":
                var user = await server.RegisterAsync("password@example.test");
                return [Api(client => client.SignInAsync(user.Email, user.Password)), Browser(client => client.SignInByFormAsync(user))];

            case "email":
                async Task<string> TokenAsync() => (await server.MailMagicLinkAsync("link@example.test")).Token;
                return
                [
                    Api(async client => await client.PostAsync("v1/magic-links/complete", new { token = await TokenAsync() })),
                    Browser(async client => await client.PostFormAsync("callback/email", new { token = await TokenAsync() })),
                ];

            case "email-code":
                return
                [
                    Api(async client => await client.PostAsync("v1/email-codes/complete", await server.MailCodeAsync("code@example.test"))),
                    Browser(async client =>
                    {
                        var (request, emailCode) = await server.MailCodeAsync("code@example.test");
                        client.Cookies["auth.email-code"] = request;
                        return await client.PostFormAsync("callback/email-code", new { emailCode });
                    }),
                ];

            case "passkey":
                var key = await SoftwareKey.EnrolAsync(server, await server.SignInAsync(await server.RegisterAsync("passkey@example.test")));
                return
                [
                    Api(key.SignInAsync),
                    Browser(async client => await client.PostFormAsync("callback/passkey", new { data = key.Get(await client.GetAsync("webauthn-options/passkey")) })),
                ];

            case "siwe":
                var wallet = await Wallet.CreateAsync();
                return
                [
                    Api(_ => wallet.SignInAsync(Door)),
                    Browser(async client =>
                    {
                        var (message, signature) = await wallet.ProveAsync(Door, (await client.GetAsync("csrf"))["csrfToken"]);
                        return await client.PostFormAsync("callback/siwe", new { message, signature });
                    }),
                ];

            case "acme" or "github":
                return [Browser(client => client.SignInWithAsync(provider, new { profile = new { sub = "s-1", id = 7 } }))];

            case "legacy" or "corp" or "own":
                var fields = new { username = provider == "corp" ? "omar" : "mira", password = TestAuthServer.Password };
                return
                [
                    Api(client => client.PostAsync($"v1/sessions/providers/{provider}", new { fields })),
                    Browser(client => client.PostFormAsync($"callback/{provider}", fields)),
                ];

            default:
                throw new InvalidOperationException($"The provider {provider} has no driver. Add one here.");
        }
    }

    public Func<Task<Attempt>> Api(Func<TestClient, Task<Reply>> send) => async () =>
    {
        var client = Door.NewClient();
        var body = (await send(client)).Json!;
        client.Bearer = (string?)body["token"];
        return new Attempt(client, (string?)body["challenge"], (string?)body["code"]);
    };

    private Func<Task<Attempt>> Browser(Func<TestClient, Task<Reply>> send) => async () =>
    {
        var client = Door.NewClient();
        var destination = (await send(client)).ShouldBe(302).Location!;
        return new Attempt(client, client.Cookies.GetValueOrDefault("auth.challenge"), OAuthSteps.Parameter(destination, "code"));
    };
}
