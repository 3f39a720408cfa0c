using System.Text.Json;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Tokens;
using Auth.Domain.Users;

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

        var isEnrolled = !proof.FoundNoSecondFactor && await check.IsEnrolledAsync(user, ct);
        if (!isEnrolled && !settings.IsRequiredFor(user)) return (proof, null);

        if (isEnrolled && !string.IsNullOrWhiteSpace(proof.Code))
        {
            var spent = await check.SpendCodeAsync(user, proof.Code, SecondFactorErrors.InvalidCode, ct);
            if (spent.Error is { } error) return (proof, error);
            return (proof with { HasSecondFactor = true }, null);
        }

        var mustEnrol = !isEnrolled && await check.HasNothingToShowAsync(user, ct);
        // An answered challenge would start a session of our own, which is more than the application may have.
        if (proof.Delegation is not null) return (proof, mustEnrol ? SecondFactorErrors.EnrolmentRequired : SecondFactorErrors.Required);

        var challenge = tokens.Issue(TokenPurpose.SecondFactor, ChallengeLifetime, user.Id, data: box.Seal(JsonSerializer.Serialize(proof), Purpose));
        await db.SaveChangesAsync(ct);
        return (proof, new SecondFactorNeeded(challenge, mustEnrol));
    }

    /// <summary>The sign-in that waits for this challenge, or <c>invalid_challenge</c>.</summary>
    public async Task<Result<HeldSignIn>> FindAsync(string challenge, CancellationToken ct)
    {
        var token = await tokens.FindAsync(challenge, TokenPurpose.SecondFactor, ct);
        if (token.Error is not null) return SecondFactorErrors.InvalidChallenge;
        if (await db.Users.FindAsync([token.Value.UserId], ct) is not { } user) return SecondFactorErrors.InvalidChallenge;

        return new HeldSignIn(user, JsonSerializer.Deserialize<Proof>(box.Open(token.Value.Data!, Purpose))!, token.Value);
    }

    /// <summary>Spends the challenge at the next save, and returns the stronger proof. Call it only once a second factor has been shown.</summary>
    public Proof Release(HeldSignIn held)
    {
        db.Tokens.Remove(held.Token);
        return held.Proof with { HasSecondFactor = true };
    }
}

/// <summary>A sign-in that waits for its second factor.</summary>
public sealed class HeldSignIn
{
    internal HeldSignIn(User user, Proof proof, VerificationToken token) => (User, Proof, Token) = (user, proof, token);

    public User User { get; }

    internal Proof Proof { get; }

    internal VerificationToken Token { get; }
}
