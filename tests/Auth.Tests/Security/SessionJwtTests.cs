using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Jose;

namespace Auth.Tests.Security;

/// <summary>Each token here holds the claims of a live session, so only its form or its times can be what is refused.</summary>
public class SessionJwtTests
{
    private const string Cookie = "authjs.session-token";
    private const string Jwt = "Auth__Session__Strategy=jwt";

    private static readonly byte[] Key = HKDF.DeriveKey(
        HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(TestAuthServer.Secret), 64, Encoding.UTF8.GetBytes(Cookie), Encoding.UTF8.GetBytes($"Auth.js Generated Encryption Key ({Cookie})"));

    [Theory, OnBothDatabases]
    public async Task Only_our_cipher_under_our_key_is_accepted_whatever_the_header_says(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Jwt);
        var mira = await server.RegisterAsync();
        var claims = await SignInAsync(server, mira);
        var (genuine, foreign) = (Encrypt(claims), RandomNumberGenerator.GetBytes(64));
        var withKey = new Dictionary<string, object> { ["jwk"] = new Dictionary<string, object> { ["kty"] = "oct", ["k"] = Jose.Base64Url.Encode(foreign) } };
        var parts = genuine.Split('.');

        string[] refused =
        [
            JWT.Encode(claims, null, JwsAlgorithm.none),
            JWT.Encode(claims, Key, JwsAlgorithm.HS512),
            JWT.Encode(claims, Key[..32], JweAlgorithm.DIR, JweEncryption.A128CBC_HS256),
            JWT.Encode(claims, Key[..32], JweAlgorithm.A256KW, JweEncryption.A256CBC_HS512),
            JWT.Encode(claims, foreign, JweAlgorithm.DIR, JweEncryption.A256CBC_HS512, extraHeaders: withKey),
            string.Join('.', [.. parts[..4], Encrypt(claims).Split('.')[4]]),
            string.Join('.', [.. parts[..4], ""]),
        ];

        foreach (var token in refused) (await WhoHoldsAsync(server, token)).Should().BeNull(token);
        (await WhoHoldsAsync(server, genuine)).Should().Be(mira.Id);
    }

    [Theory, OnBothDatabases]
    public async Task A_token_counts_only_between_its_times_and_never_without_an_expiry(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Jwt);
        var mira = await server.RegisterAsync();
        var claims = JsonNode.Parse(await SignInAsync(server, mira))!.AsObject();
        var now = server.Clock.GetUtcNow().ToUnixTimeSeconds();
        (claims["nbf"], claims["exp"]) = (now + 60, now + 180);
        var token = Encrypt(claims.ToJsonString());

        foreach (var expected in new[] { null, mira.Id, null })
        {
            (await WhoHoldsAsync(server, token)).Should().Be(expected);
            server.Clock.Advance(TimeSpan.FromMinutes(2));
        }

        claims.Remove("exp");
        (await WhoHoldsAsync(server, Encrypt(claims.ToJsonString()))).Should().BeNull();
    }

    [Fact]
    public async Task A_token_names_its_audience_and_is_worth_nothing_at_another_installation_with_the_same_secret()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Jwt);
        await using var other = await TestAuthServer.StartAsync(Engine.Sqlite, Jwt);
        await other.RegisterAsync();

        var claims = await SignInAsync(server, await server.RegisterAsync());

        ((string?)JsonNode.Parse(claims)!["aud"]).Should().Be(server.Origin);
        (await WhoHoldsAsync(other, Encrypt(claims))).Should().BeNull();
    }

    /// <summary>Returns the claims of the new session's cookie.</summary>
    private static async Task<string> SignInAsync(TestAuthServer server, TestUser user)
    {
        var browser = server.NewClient();
        await browser.SignInByFormAsync(user, AuthJsVersion.V5);
        return JWT.Decrypt(browser.Cookies[Cookie], Key);
    }

    private static string Encrypt(string claims) => JWT.Encode(claims, Key, JweAlgorithm.DIR, JweEncryption.A256CBC_HS512);

    private static Task<string?> WhoHoldsAsync(TestAuthServer server, string token)
    {
        var browser = server.NewClient();
        browser.Cookies[Cookie] = token;
        return browser.WhoAmIAsync();
    }
}
