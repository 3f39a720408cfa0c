using System.Security.Cryptography;
using System.Text.Json;
using Auth.Application.AccessTokens;
using Auth.Application.Storage;
using Jose;

namespace Auth.Infrastructure.AccessTokens;

/// <summary>RS256, which every JWT library and API gateway can verify.</summary>
internal sealed class RsaSigner(ISecretBox box) : ITokenSigner
{
    public const string Purpose = "signing-key";

    // Opening a key costs more than a signature, and only one signs at a time.
    private Opened? _opened;

    public SigningKey NewKey(int number, DateTimeOffset knownAt, DateTimeOffset signsFrom)
    {
        using var rsa = RSA.Create(2048);
        var published = rsa.ExportParameters(includePrivateParameters: false);
        return new SigningKey
        {
            Number = number,
            KeyId = RandomNumberGenerator.GetHexString(16, lowercase: true),
            Modulus = Base64Url.Encode(published.Modulus),
            Exponent = Base64Url.Encode(published.Exponent),
            Box = box.Seal(rsa.ExportPkcs8PrivateKeyPem(), Purpose),
            KnownAt = knownAt,
            SignsFrom = signsFrom,
        };
    }

    public string Sign(object claims, SigningKey key)
    {
        if (_opened is not { } opened || opened.KeyId != key.KeyId)
        {
            var rsa = RSA.Create();
            rsa.ImportFromPem(box.Open(key.Box, Purpose));
            _opened = opened = new Opened(key.KeyId, rsa);
        }

        var headers = new Dictionary<string, object> { ["typ"] = "JWT", ["kid"] = key.KeyId };
        lock (opened) return JWT.Encode(JsonSerializer.Serialize(claims), opened.Rsa, JwsAlgorithm.RS256, headers);
    }

    private sealed record Opened(string KeyId, RSA Rsa);
}
