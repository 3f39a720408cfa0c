using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Auth.Application.Passkeys;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Domain.Passkeys;
using Auth.Domain.Users;
using Fido2NetLib;
using Fido2NetLib.Objects;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.Passkeys;

internal sealed partial class Fido2WebAuthn(PublicUrl url, PasskeySettings settings, BrandSettings brand, ILogger<Fido2WebAuthn> logger) : IWebAuthn
{
    private const int MaxIdBytes = 1023;

    private static readonly string[] KnownTransports = ["usb", "nfc", "ble", "smart-card", "hybrid", "internal"];

    private Fido2 Library => field ??= new Fido2(new Fido2Configuration
    {
        RPID = settings.RelyingPartyId ?? new Uri(url.Origin).IdnHost,
        RPName = brand.Name,
        Origins = CommaList.Split(settings.Origins).Append(url.Origin).ToHashSet(),
        ChallengeSize = 32,
    });

    public WebAuthnRequest BeginCreation(User user, IEnumerable<Passkey> existing, bool asSecondFactor)
    {
        var login = user.Email ?? user.Username ?? user.Name ?? user.Id;
        var options = Library.RequestNewCredential(new RequestNewCredentialParams
        {
            User = new Fido2User { Id = HandleOf(user.Id), Name = login, DisplayName = user.Name ?? login },
            ExcludeCredentials = [.. existing.Select(Describe)],
            AttestationPreference = AttestationConveyancePreference.None,
            AuthenticatorSelection = new AuthenticatorSelection
            {
                ResidentKey = asSecondFactor ? ResidentKeyRequirement.Discouraged : ResidentKeyRequirement.Required,
                UserVerification = asSecondFactor ? UserVerificationRequirement.Discouraged : UserVerificationRequirement.Required,
            },
        });

        // The state may travel in a cookie, and only the browser needs the list and the names.
        var forBrowser = JsonElement.Parse(options.ToJson());
        (options.ExcludeCredentials, options.User.Name, options.User.DisplayName) = ([], "", "");
        return new WebAuthnRequest(forBrowser, options.ToJson());
    }

    public Task<WebAuthnCredential?> VerifyCreationAsync(string state, JsonElement credential, CancellationToken ct) => OrNullAsync(async () =>
    {
        var made = await Library.MakeNewCredentialAsync(new MakeNewCredentialParams
        {
            AttestationResponse = ReadAttestation(credential),
            OriginalOptions = CredentialCreateOptions.FromJson(state),

            // The command checks that, and the primary key enforces it.
            IsCredentialIdUniqueToUserCallback = (_, _) => Task.FromResult(true),
        }, ct);
        return made.Id.Length is 0 or > MaxIdBytes
            ? null
            : new WebAuthnCredential(Base64Url.EncodeToString(made.Id), made.PublicKey, made.SignCount, [.. (made.Transports ?? []).Distinct().Select(t => t.ToString())]);
    });

    public WebAuthnRequest BeginAssertion(IReadOnlyList<Passkey> securityKeys)
    {
        var json = Library.GetAssertionOptions(new GetAssertionOptionsParams
        {
            AllowedCredentials = [.. securityKeys.Select(Describe)],
            UserVerification = securityKeys.Count == 0 ? UserVerificationRequirement.Required : UserVerificationRequirement.Discouraged,
        }).ToJson();
        return new WebAuthnRequest(JsonElement.Parse(json), json);
    }

    public string? IdOf(JsonElement credential)
    {
        try
        {
            return Base64Url.EncodeToString(Read<AuthenticatorAssertionRawResponse>(credential).RawId);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or FormatException or Fido2VerificationException)
        {
            return null;
        }
    }

    public Task<long?> VerifyAssertionAsync(string state, JsonElement credential, Passkey passkey, CancellationToken ct) => OrNullAsync<long?>(async () =>
    {
        var verified = await Library.MakeAssertionAsync(new MakeAssertionParams
        {
            AssertionResponse = Read<AuthenticatorAssertionRawResponse>(credential),
            OriginalOptions = AssertionOptions.FromJson(state),
            StoredPublicKey = passkey.PublicKey,
            StoredSignatureCounter = (uint)passkey.SignCount,
            IsUserHandleOwnerOfCredentialIdCallback = (claim, _) => Task.FromResult(passkey.IsImported || claim.UserHandle.SequenceEqual(HandleOf(passkey.UserId))),
        }, ct);
        return verified.SignCount;
    });

    /// <summary>A handle has at most 64 bytes, and an imported id may have more.</summary>
    private static byte[] HandleOf(string userId) => SHA256.HashData(Encoding.UTF8.GetBytes(userId));

    private static PublicKeyCredentialDescriptor Describe(Passkey passkey) => new(
        PublicKeyCredentialType.PublicKey, Base64Url.DecodeFromChars(passkey.Id), [.. passkey.Transports.Select(Enum.Parse<AuthenticatorTransport>)]);

    /// <summary>Transports are only hints, and browsers add new ones, but the library refuses any that it does not know.</summary>
    private static AuthenticatorAttestationRawResponse ReadAttestation(JsonElement credential)
    {
        var json = Read<JsonObject>(credential);
        var named = json["response"]?["transports"].Deserialize<string[]>() ?? [];
        json["response"]?["transports"] = JsonSerializer.SerializeToNode(named.Intersect(KnownTransports));
        return json.Deserialize<AuthenticatorAttestationRawResponse>()!;
    }

    private static T Read<T>(JsonElement credential) =>
        JsonSerializer.Deserialize<T>(credential.ValueKind == JsonValueKind.String ? credential.GetString()! : credential.GetRawText()) ?? throw new JsonException();

    /// <summary>The library parses JSON, CBOR and keys from the client, and each parser fails with exceptions of its own.</summary>
    private async Task<T?> OrNullAsync<T>(Func<Task<T?>> verify)
    {
        try
        {
            return await verify();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var reason = exception is Fido2VerificationException refused ? refused.Code.ToString() : exception.GetType().Name;
            LogRefused(reason);
            return default;
        }
    }

    [LoggerMessage(LogLevel.Information, "A passkey was refused: {Reason}")]
    private partial void LogRefused(string reason);
}
