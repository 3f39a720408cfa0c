using Auth.Application.Accounts;
using Auth.Application.Passwords;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.Credentials;

/// <summary>A gradual migration: the old system judges each user's first sign-in, and has no say after that.</summary>
internal sealed class KeptPasswords(
    IAuthDbContext db, ExternalUsers users, PasswordCheck passwords, IPasswordHasher hasher, SignInPipeline pipeline, SignInAttempt attempt)
{
    private const string Field = "password";

    public async Task<Result<SignInOutcome>> SignInAsync(User user, CredentialsRequest request, Proof proof, CancellationToken ct)
    {
        attempt.UserId = user.Id;
        var verified = await passwords.VerifyAsync(user, user.Id, request[Field], ct);
        return verified.Error is { } error ? error : await pipeline.CompleteAsync(user, proof with { UsedKeptPassword = true }, ct);
    }

    public async Task<Result<SignInOutcome>> AdoptAsync(ExternalSignIn external, CredentialsRequest request, Proof proof, CancellationToken ct)
    {
        // The old system still knows a password that may have been changed or revoked here since the user moved.
        var known = await users.FindAsync(external.Provider.Id, external.Identity.Id, ct);
        if (known is { ManagedBy: null }) return await SignInAsync(known, request, proof, ct);

        var hash = await hasher.HashAsync(request[Field], ct);
        if (hash.Error is { } busy) return busy;

        (known ?? await FindPasswordlessOwnerAsync(external, ct))?.Rehash(hash.Value);
        return await users.SignInAsync(external, proof, hash.Value, ct);
    }

    /// <summary>The user about to be linked by their address, if they would otherwise have no password to come back with.</summary>
    private async Task<User?> FindPasswordlessOwnerAsync(ExternalSignIn external, CancellationToken ct) =>
        external is { Trust.LinkByEmail: true, Identity.EmailVerified: true }
        && EmailAddress.ParseOrNull(external.Identity.Email) is { } email
        && await db.FindByEmailAsync(email.Value, ct) is { PasswordHash: null } owner
            ? owner
            : null;
}
