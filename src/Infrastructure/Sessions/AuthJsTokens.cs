using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Auth.Infrastructure.Secrets;
using Jose;

namespace Auth.Infrastructure.Sessions;

/// <summary>A version of Auth.js's cookies and client.</summary>
public enum AuthJsVersion
{
    Auto,
    V4,
    V5,
}

/// <summary>An Auth.js JWT, decrypted.</summary>
/// <param name="IsCurrent">False if an older secret decrypted it.</param>
public sealed record AuthJsToken(byte[] Json, AuthJsVersion Version, bool IsCurrent)
{
    /// <summary>False if a stranger might know the secret, so that only a session's row can bear the claims out.</summary>
    internal bool IsVouchedFor { get; init; }
}

/// <summary>Auth.js's encrypted JWTs, in the forms of both versions. It checks the encryption only; the claims are the caller's to judge.</summary>
public sealed class AuthJsTokens(ServerSecrets secrets)
{
    private readonly ConcurrentDictionary<(AuthJsVersion, string), byte[][]> _keys = new();

    /// <param name="cookieName">Salts v5's key, so that a token works under one name only.</param>
    public string Encrypt(string json, AuthJsVersion version, string cookieName)
    {
        var key = KeysFor(version, cookieName)[0];
        var headers = version == AuthJsVersion.V5 ? new Dictionary<string, object> { ["kid"] = Thumbprint(key) } : null;
        return JWT.Encode(json, key, JweAlgorithm.DIR, EncryptionOf(version), extraHeaders: headers);
    }

    public AuthJsToken? Decrypt(string token, string cookieName)
    {
        // The tag's length tells the two ciphers apart, so the sender's header chooses nothing.
        var version = token.Length - token.LastIndexOf('.') - 1 == 22 ? AuthJsVersion.V4 : AuthJsVersion.V5;
        var keys = KeysFor(version, cookieName);
        for (var i = 0; i < keys.Length; i++)
        {
            try
            {
                return new AuthJsToken(JWT.DecryptBytes(token, keys[i], JweAlgorithm.DIR, EncryptionOf(version)), version, IsCurrent: i == 0)
                {
                    IsVouchedFor = i < secrets.All.Count,
                };
            }
            catch (Exception)
            {
                // The library answers a wrong key or a mangled token with many types of exception, and all mean "not ours".
            }
        }

        return null;
    }

    private byte[][] KeysFor(AuthJsVersion version, string cookieName) => _keys.GetOrAdd(
        (version, cookieName), static (use, secrets) => [.. secrets.ForOpening.Select(secret => Derive(secret, use.Item1, use.Item2))], secrets);

    private static byte[] Derive(string secret, AuthJsVersion version, string cookieName)
    {
        var (length, salt, info) = version == AuthJsVersion.V4
            ? (32, "", "NextAuth.js Generated Encryption Key")
            : (64, cookieName, $"Auth.js Generated Encryption Key ({cookieName})");
        return HKDF.DeriveKey(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(secret), length, Encoding.UTF8.GetBytes(salt), Encoding.UTF8.GetBytes(info));
    }

    private static JweEncryption EncryptionOf(AuthJsVersion version) => version == AuthJsVersion.V4 ? JweEncryption.A256GCM : JweEncryption.A256CBC_HS512;

    /// <summary>How an application with several secrets picks the one to decrypt with.</summary>
    private static string Thumbprint(byte[] key) =>
        Jose.Base64Url.Encode(SHA512.HashData(Encoding.ASCII.GetBytes($$"""{"k":"{{Jose.Base64Url.Encode(key)}}","kty":"oct"}""")));
}
