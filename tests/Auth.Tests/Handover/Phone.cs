using Auth.Application.Site;
using Auth.Domain.Tokens;
using Auth.Tests.Harness;

namespace Auth.Tests.Handover;

/// <summary>An installed application's side of one sign-in.</summary>
internal sealed class Phone(TestAuthServer server, string callback = Phone.Callback)
{
    public const string Callback = "com.example.app:/signed-in";
    public const string Setting = $"Auth__Handover__Callbacks={Callback},http://127.0.0.1/done,https://app.example.test/done";

    public string Verifier { get; } = RandomToken.Create();

    public string Url => PublicUrl.WithQuery(
        $"{server.BaseUrl}/authorize", ("redirect_uri", callback), ("code_challenge", RandomToken.Hash(Verifier)), ("code_challenge_method", "S256"), ("state", "a b"));

    /// <summary>Presses "Continue" in the browser, and returns where that leads.</summary>
    public async Task<string> ConfirmAsync(TestClient browser) => (await browser.PostFormAsync(
        "authorize", new { redirect_uri = callback, code_challenge = RandomToken.Hash(Verifier), code_challenge_method = "S256", state = "a b" })).ShouldBe(302).Location!;

    public async Task<string> CodeAsync(TestClient browser) => OAuthSteps.Parameter(await ConfirmAsync(browser), "code")!;

    public Task<Reply> ExchangeAsync(string code) => server.NewClient().PostAsync("v1/sessions/exchange", new { code, codeVerifier = Verifier });

    public async Task<TestClient> SignInAsync(string code)
    {
        var client = server.NewClient();
        client.Bearer = (await ExchangeAsync(code)).ShouldBe(201)["token"];
        return client;
    }
}
