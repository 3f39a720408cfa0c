using Auth.Application.Access;
using Auth.Application.Hooks;
using Auth.Application.Passwords;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Tokens;
using Auth.Domain.Users;

namespace Auth.Application.SignIn;

/// <summary>A method only proves who someone is. This decides whether they get in, and nothing else starts a session.</summary>
public sealed class SignInPipeline(
    IAuthDbContext db,
    SecondFactorGate secondFactor,
    SignInHooks hooks,
    SessionTable sessions,
    SignInAttempt attempt,
    RegistrationSettings registration,
    ICaller caller,
    TimeProvider clock)
{
    /// <summary>Saves the method's own changes, such as a spent token or a new user, unless it refuses.</summary>
    public async Task<Result<SignInOutcome>> CompleteAsync(User user, Proof proof, CancellationToken ct)
    {
        attempt.UserId = proof.IsNewUser ? null : user.Id;
        if (user.IsBanned) return SignInErrors.Banned;
        if (user.ManagedBy is not null && user.ManagedBy != (proof.Voucher ?? proof.Method)) return UserErrors.ManagedElsewhere;
        if (proof.IsNewUser && !user.IsMirrored && !registration.Admits(user.Email)) return UserErrors.DomainNotAllowed;
        if (registration.RequireVerifiedEmail && user.HasUnverifiedEmail && !proof.ProvesAddress) return SignInErrors.EmailNotVerified;

        // A reset or a ban that commits while the password is being hashed must not be followed by a session.
        db.RequireUnchanged(user);

        var gate = await secondFactor.PassAsync(user, proof, ct);
        if (gate.Held is { } held) return held;

        var claims = await hooks.RunAsync(user, proof.Method, ct);
        if (claims.Error is { } refusal) return refusal;

        var started = await StartSessionAsync(user, gate.Proof, claims.Value, ct);
        caller.RememberSignIn(user.BrowserMark);
        return started;
    }

    private async Task<SessionStarted> StartSessionAsync(User user, Proof proof, string? claims, CancellationToken ct)
    {
        var token = RandomToken.Create();
        var reclaimed = proof.ProvesAddress && registration.ProveAddress(user, clock.GetUtcNow());
        DateTimeOffset expires = default;

        await db.InTransactionAsync(async () =>
        {
            // Saved first, because a reaction, such as to reclaiming an address, may remove every session and link that exists by then.
            if (user.HasEvents) await db.SaveChangesAsync(ct);

            if (proof.NewAccount is { } account)
            {
                db.Accounts.Add(account);
                user.Raise(new AccountLinked(user) { Detail = account.Provider });
            }

            expires = sessions.Add(SessionHandle.Of(token), user.Id, proof, claims).ExpiresAt;
            user.LastSignInAt = clock.GetUtcNow();
            if (proof.Method == SignInWithCredentials.ProviderId || proof.UsedKeptPassword) user.HasUnusedReset = false;
            user.Raise(new SignedIn(user) { Detail = proof.Method, CameWithUser = proof.IsNewUser });
            await db.SaveChangesAsync(ct);
            await sessions.DropPresentedAsync(ct);
        }, ct);

        return new SessionStarted(token, expires, UserView.Of(user, hooks.Fields).WithClaims(claims))
        {
            Remember = proof.Remember,
            IsNewUser = proof.IsNewUser,
            Reclaimed = reclaimed,
        };
    }
}
