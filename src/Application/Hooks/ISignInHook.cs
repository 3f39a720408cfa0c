using System.Text.Json.Nodes;
using Auth.Application.Users;

namespace Auth.Application.Hooks;

/// <summary>Runs last before a session starts. If it throws or times out, the sign-in is refused.</summary>
public interface ISignInHook
{
    Task<SignInVerdict> BeforeSignInAsync(SignInFacts signIn, CancellationToken ct);
}

/// <summary>What a sign-in hook is told.</summary>
public sealed record SignInFacts(UserView User, string Method, string? Address);

/// <summary>A sign-in hook's answer.</summary>
/// <param name="Code">The error code that a refused client sees.</param>
/// <param name="Claims">Added to the session's user and to the JWT, for the life of the session.</param>
public sealed record SignInVerdict(bool Allow, string? Code = null, JsonObject? Claims = null);
