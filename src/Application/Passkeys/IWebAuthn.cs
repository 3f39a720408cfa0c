using System.Text.Json;
using Auth.Domain.Passkeys;
using Auth.Domain.Users;

namespace Auth.Application.Passkeys;

/// <summary>What a browser is asked to do with an authenticator.</summary>
/// <param name="Options">For the browser's <c>navigator.credentials</c>.</param>
/// <param name="State">What the answer must be checked against.</param>
public sealed record WebAuthnRequest(JsonElement Options, string State);

/// <summary>A key that an authenticator has made.</summary>
public sealed record WebAuthnCredential(string Id, byte[] PublicKey, long SignCount, string[] Transports);

/// <summary>A credential is the browser's JSON, as an object or as a string of one. Whatever is wrong with it gives null.</summary>
public interface IWebAuthn
{
    WebAuthnRequest BeginCreation(User user, IEnumerable<Passkey> existing, bool asSecondFactor);

    Task<WebAuthnCredential?> VerifyCreationAsync(string state, JsonElement credential, CancellationToken ct);

    /// <param name="securityKeys">Empty for a sign-in without a username, which then demands user verification.</param>
    WebAuthnRequest BeginAssertion(IReadOnlyList<Passkey> securityKeys);

    string? IdOf(JsonElement credential);

    /// <summary>The key's new signature count.</summary>
    Task<long?> VerifyAssertionAsync(string state, JsonElement credential, Passkey passkey, CancellationToken ct);
}
