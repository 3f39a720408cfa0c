using Auth.Domain.Tokens;

namespace Auth.Application.Tokens;

internal static class TokenQueries
{
    /// <summary>What would let someone in after their sessions have ended: challenges, and email changes that name no session.</summary>
    public static IQueryable<VerificationToken> HalfFinished(this IQueryable<VerificationToken> tokens) =>
        tokens.Where(t => t.Purpose == TokenPurpose.SecondFactor || (t.Purpose == TokenPurpose.ChangeEmail && t.SessionId == null));
}
