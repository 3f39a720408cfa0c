using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json;
using Jose;
using Org.BouncyCastle.Math.EC.Rfc8032;
using Base64Url = System.Buffers.Text.Base64Url;

namespace Auth.Infrastructure.OAuth;

/// <summary>Checks the signature of a JWT. The algorithm fixes the type of key, so no key can stand in for another kind.</summary>
internal static class Signatures
{
    public static readonly string[] BySecret = ["HS256", "HS384", "HS512"];

    public static readonly string[] ByKey = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA", "Ed25519"];

    public static readonly string[] All = [.. ByKey, .. BySecret];

    public static bool IsBySecret(string jwt, string algorithm, string secret) => Holds(() => Verify(jwt, algorithm, Encoding.UTF8.GetBytes(secret)));

    /// <param name="key">One JWK of the provider's set.</param>
    public static bool IsByKey(string jwt, string algorithm, JsonElement key) => key.Text("use") is null or "sig" && Holds(() =>
    {
        switch (algorithm[..2], key.Text("kty"))
        {
            case ("RS" or "PS", "RSA"):
                using (var rsa = RsaOf(key)) return Verify(jwt, algorithm, rsa);
            case ("ES", "EC"):
                using (var ecdsa = EcdsaOf(key)) return Verify(jwt, algorithm, ecdsa);
            case ("Ed", "OKP") when key.Text("crv") == "Ed25519":
                var dot = jwt.LastIndexOf('.');
                var (signed, signature) = (Encoding.ASCII.GetBytes(jwt[..dot]), Base64Url.DecodeFromChars(jwt.AsSpan(dot + 1)));
                return signature.Length == Ed25519.SignatureSize && Ed25519.Verify(signature, 0, Bytes(key, "x"), 0, signed, 0, signed.Length);
            default:
                return false;
        }
    });

    private static bool Verify(string jwt, string algorithm, object key) => JWT.VerifyBytes(jwt, key, Enum.Parse<JwsAlgorithm>(algorithm)) is not null;

    private static RSA RsaOf(JsonElement key)
    {
        if (key.Text("n") is not null) return RSA.Create(new RSAParameters { Modulus = Bytes(key, "n").AsSpan().TrimStart((byte)0).ToArray(), Exponent = Bytes(key, "e") });

        using var certificate = X509CertificateLoader.LoadCertificate(Convert.FromBase64String(key.Member("x5c")[0].Text()!));
        return certificate.GetRSAPublicKey()!;
    }

    private static ECDsa EcdsaOf(JsonElement key) => ECDsa.Create(new ECParameters
    {
        Curve = ECCurve.CreateFromFriendlyName($"nist{key.Text("crv")?.Replace("-", "")}"),
        Q = new ECPoint { X = Bytes(key, "x"), Y = Bytes(key, "y") },
    });

    /// <summary>Some providers write keys in ordinary base64.</summary>
    private static byte[] Bytes(JsonElement key, string name) => Base64Url.DecodeFromChars(key.Text(name)?.Replace('+', '-').Replace('/', '_'));

    private static bool Holds(Func<bool> check)
    {
        try
        {
            return check();
        }
        catch (Exception)
        {
            // The libraries answer a wrong signature or a mangled key with many types of exception, and all mean "not by this key".
            return false;
        }
    }
}
