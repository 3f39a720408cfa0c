using System.Buffers.Binary;
using System.Buffers.Text;
using System.Formats.Cbor;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Auth.Tests.Harness;

/// <summary>A WebAuthn authenticator and its browser in one, which can be told to answer wrongly.</summary>
public sealed record SoftwareKey(string Origin)
{
    public ECParameters Key { get; init; } = NewKey();

    /// <summary>An ES256 key in COSE's form.</summary>
    public byte[] PublicKey => [0xa5, 1, 2, 3, 0x26, 0x20, 1, 0x21, 0x58, 32, .. Key.Q.X!, 0x22, 0x58, 32, .. Key.Q.Y!];

    public string Id { get; init; } = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(16));

    /// <summary>By default the one that the options name.</summary>
    public string? RelyingParty { get; init; }

    public string? UserHandle { get; set; }

    public uint Counter { get; init; }

    public bool VerifiesUser { get; init; } = true;

    public bool IsBackedUp { get; init; }

    public string[] Transports { get; init; } = ["internal", "hybrid"];

    public static async Task<SoftwareKey> EnrolAsync(TestAuthServer server, TestClient signedIn, bool secondFactor = false)
    {
        var key = new SoftwareKey(server.Origin) { VerifiesUser = !secondFactor };
        (await key.EnrolAsync(signedIn, secondFactor)).ShouldBe(201);
        return key;
    }

    public async Task<Reply> EnrolAsync(TestClient signedIn, bool secondFactor = false, string? name = null)
    {
        var begun = (await signedIn.PostAsync("v1/me/passkeys/options", new { secondFactor })).ShouldBe(200);
        return await signedIn.PostAsync("v1/me/passkeys", new { ceremony = begun["ceremony"], credential = Create(begun), name });
    }

    /// <summary>The body of a sign-in, not yet sent.</summary>
    public async Task<object> ProveAsync(TestClient client)
    {
        var begun = (await client.PostAsync("v1/sessions/passkey/options")).ShouldBe(200);
        return new { ceremony = begun["ceremony"], credential = Get(begun) };
    }

    public async Task<Reply> SignInAsync(TestClient client) => await client.PostAsync("v1/sessions/passkey", await ProveAsync(client));

    public async Task<Reply> AnswerAsync(TestClient client, string challenge)
    {
        var begun = (await client.PostAsync("v1/sessions/second-factor/security-key/options", new { challenge })).ShouldBe(200);
        return await client.PostAsync("v1/sessions/second-factor/security-key", new { challenge, ceremony = begun["ceremony"], credential = Get(begun) });
    }

    public JsonObject Create(Reply begun)
    {
        UserHandle = begun["options.user.id"];
        var id = Base64Url.DecodeFromChars(Id);
        var attestation = new CborWriter();
        attestation.WriteStartMap(3);
        attestation.WriteTextString("fmt");
        attestation.WriteTextString("none");
        attestation.WriteTextString("attStmt");
        attestation.WriteEncodedValue([0xa0]);
        attestation.WriteTextString("authData");
        attestation.WriteByteString([.. Data(begun["options.rp.id"], hasKey: true), .. new byte[16], 0, (byte)id.Length, .. id, .. PublicKey]);
        attestation.WriteEndMap();

        var clientDataJSON = Base64Url.EncodeToString(ClientData("webauthn.create", begun));
        return Credential(new { clientDataJSON, attestationObject = Base64Url.EncodeToString(attestation.Encode()), transports = Transports });
    }

    public JsonObject Get(Reply begun)
    {
        var (data, client) = (Data(begun["options.rpId"], hasKey: false), ClientData("webauthn.get", begun));
        using var key = ECDsa.Create(Key);
        byte[] signed = [.. data, .. SHA256.HashData(client)];
        return Credential(new
        {
            clientDataJSON = Base64Url.EncodeToString(client),
            authenticatorData = Base64Url.EncodeToString(data),
            signature = Base64Url.EncodeToString(key.SignData(signed, HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence)),
            userHandle = UserHandle,
        });
    }

    private static ECParameters NewKey()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        return key.ExportParameters(includePrivateParameters: true);
    }

    private JsonObject Credential(object response) =>
        JsonSerializer.SerializeToNode(new { id = Id, rawId = Id, type = "public-key", response, clientExtensionResults = new { } })!.AsObject();

    private byte[] ClientData(string type, Reply begun) => JsonSerializer.SerializeToUtf8Bytes(new { type, challenge = begun["options.challenge"], origin = Origin });

    private byte[] Data(string relyingParty, bool hasKey)
    {
        const int presentAndMayBeBackedUp = 0x09;
        var flags = presentAndMayBeBackedUp | (VerifiesUser ? 0x04 : 0) | (IsBackedUp ? 0x10 : 0) | (hasKey ? 0x40 : 0);
        byte[] data = [.. SHA256.HashData(Encoding.UTF8.GetBytes(RelyingParty ?? relyingParty)), (byte)flags, 0, 0, 0, 0];
        BinaryPrimitives.WriteUInt32BigEndian(data.AsSpan(33), Counter);
        return data;
    }
}
