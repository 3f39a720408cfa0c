using System.Security.Cryptography;
using System.Text.Json;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Domain.Passkeys;

namespace Auth.Application.Passkeys;

/// <summary>A WebAuthn ceremony that waits for the browser's answer.</summary>
/// <param name="Ceremony">Send this back with the browser's answer.</param>
/// <param name="Options">For <c>parseCreationOptionsFromJSON</c> or <c>parseRequestOptionsFromJSON</c>.</param>
public sealed record PasskeyCeremony(string Ceremony, JsonElement Options);

/// <summary>
/// The client carries a ceremony's state, sealed, and only a finished one is stored. Autofill begins one at every view
/// of the sign-in page, which must not cost a row.
/// </summary>
internal sealed class Ceremonies(IAuthDbContext db, IWebAuthn webAuthn, OneTimeTokens tokens, ISecretBox box, TimeProvider clock)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(10);

    /// <param name="purpose">Names the flow and whom it is for. The ceremony opens for that alone.</param>
    public PasskeyCeremony Begin(WebAuthnRequest request, string purpose, bool asSecondFactor = false) =>
        new(box.Seal(JsonSerializer.Serialize(new Sealed(request.State, clock.GetUtcNow() + Lifetime, asSecondFactor)), $"ceremony:{purpose}"), request.Options);

    /// <summary>Null if the ceremony is not ours, is for something else, has expired or has been used.</summary>
    public async Task<Sealed?> SpendAsync(string ceremony, string purpose, CancellationToken ct)
    {
        try
        {
            var opened = JsonSerializer.Deserialize<Sealed>(box.Open(ceremony, $"ceremony:{purpose}"))!;
            return opened.ExpiresAt > clock.GetUtcNow() && await tokens.SpendNonceAsync(opened.State, ct) ? opened : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    /// <summary>The passkey that answered the ceremony, with its use noted for the next save.</summary>
    public async Task<Passkey?> AssertAsync(string ceremony, string purpose, JsonElement credential, CancellationToken ct)
    {
        if (await SpendAsync(ceremony, purpose, ct) is not { } opened || webAuthn.IdOf(credential) is not { } id) return null;
        if (await db.Passkeys.FindAsync([id], ct) is not { } passkey) return null;
        if (await webAuthn.VerifyAssertionAsync(opened.State, credential, passkey, ct) is not { } signCount) return null;

        (passkey.SignCount, passkey.LastUsedAt) = (signCount, clock.GetUtcNow());
        return passkey;
    }

    internal sealed record Sealed(string State, DateTimeOffset ExpiresAt, bool AsSecondFactor);
}
