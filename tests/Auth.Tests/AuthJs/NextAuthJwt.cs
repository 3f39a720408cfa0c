using System.Text.Json;
using System.Text.Json.Nodes;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;

namespace Auth.Tests.AuthJs;

/// <summary>One version of <c>next-auth/jwt</c>, as an application's own server calls it.</summary>
internal sealed record NextAuthJwt(AuthJsVersion Version, string Prefix = "", string Secret = TestAuthServer.Secret)
{
    public const string V4Cookie = "next-auth.session-token";
    public const string V5Cookie = "authjs.session-token";

    public string CookieName => Prefix + (Version == AuthJsVersion.V4 ? V4Cookie : V5Cookie);

    public async Task<JsonNode?> GetTokenAsync(TestClient browser) => JsonNode.Parse(await RunAsync("getToken", browser.Cookies));

    public Task<string> EncodeAsync(object claims) => RunAsync("encode", claims);

    private Task<string> RunAsync(string action, object input) =>
        NodeScript.RunAsync("next-auth-jwt.js", Version.ToString().ToLowerInvariant(), Secret, CookieName, action, JsonSerializer.Serialize(input));
}
