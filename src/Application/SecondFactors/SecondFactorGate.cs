using System.Text.Json;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Domain.Passkeys;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.SecondFactors;

/// <summary>Holds a sign-in that still owes a second factor, and hands its proof back when the challenge returns.</summary>
public sealed class SecondFactorGate(IAuthDbContext db, SecondFactorCheck check, OneTimeTokens tokens, ISecretBox box, SecondFactorSettings settings)
{
    public static readonly TimeSpan ChallengeLifetime = TimeSpan.FromMinutes(5);
    private const string Purpose = "proof";

    /// <summary>The proof as it stands after any code in it, and a challenge or an error if the sign-in may not go on.</summary>
    internal async Task<(Proof Proof, Result<SignInOutcome>? Held)> PassAsync(User user, Proof proof, CancellationToken ct)
    {
        if (proof.HasSecondFactor) return (proof, null);

        var isEnrolled = await check.IsEnrolledAsync(user, ct);
        if (!isEnrolled && !settings.IsRequiredFor(user)) return (proof, null);

        if (isEnrolled && !string.IsNullOrWhiteSpace(proof.Code))
        {
            var spent = await check.SpendCodeAsync(user, proof.Code, SecondFactorErrors.InvalidCode, ct);
            if (spent.Error is { } error) return (proof, error);
            return (proof with { HasSecondFactor = true }, null);
        }

        var mustEnrol = !isEnrolled && await MayEnrolAsync(user, ct);
        var challenge = tokens.Issue(TokenPurpose.SecondFactor, ChallengeLifetime, user.Id, data: box.Seal(JsonSerializer.Serialize(proof), Purpose));
        await db.SaveChangesAsync(ct);
        return (proof, new SecondFactorNeeded(challenge, mustEnrol));
    }

    /// <summary>Only a user with nothing to show may enrol in the middle of a sign-in, or one factor could replace the other.</summary>
    internal async Task<bool> MayEnrolAsync(User user, CancellationToken ct) =>
        !await check.IsEnrolledAsync(user, ct) && !await db.Passkeys.AnyAsync(p => p.UserId == user.Id, ct);

    /// <summary>The keys that answer a challenge: the user's security keys, or the passkeys of a user who has no second factor.</summary>
    internal async Task<List<Passkey>> KeysOfAsync(User user, CancellationToken ct)
    {
        var isEnrolled = await check.IsEnrolledAsync(user, ct);
        return await db.Passkeys.Where(p => p.UserId == user.Id && p.IsSecondFactor == isEnrolled).ToListAsync(ct);
    }

    internal async Task<Result<HeldSignIn>> FindAsync(string challenge, CancellationToken ct)
    {
        var token = await tokens.FindAsync(challenge, TokenPurpose.SecondFactor, ct);
        if (token.Error is not null) return SecondFactorErrors.InvalidChallenge;
        if (await db.Users.FindAsync([token.Value.UserId], ct) is not { } user) return SecondFactorErrors.InvalidChallenge;

        return new HeldSignIn(user, JsonSerializer.Deserialize<Proof>(box.Open(token.Value.Data!, Purpose))!, token.Value);
    }

    /// <summary>Spends the challenge at the next save, and returns the stronger proof.</summary>
    internal Proof Release(HeldSignIn held)
    {
        db.Tokens.Remove(held.Token);
        return held.Proof with { HasSecondFactor = true };
    }
}

internal sealed record HeldSignIn(User User, Proof Proof, VerificationToken Token);
