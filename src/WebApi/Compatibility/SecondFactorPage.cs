using Auth.Application.Passkeys;
using Auth.Application.SecondFactors;

namespace Auth.WebApi.Pages.Methods;

public partial class SecondFactorPage
{
    /// <summary>The page's model, which a module's section of it reads too.</summary>
    /// <param name="Key">Unused: the passkeys' own section begins its ceremony.</param>
    public sealed record Facts(string Challenge, bool Totp, PasskeyCeremony? Key)
    {
        /// <summary>What can finish the sign-in.</summary>
        public ChallengeView Factors { get; init; } = new(Totp, SecurityKey: Key is not null) { IsEnrolled = true };

        internal static Facts Of(string challenge, ChallengeView factors) => new(challenge, factors.Totp, Key: null) { Factors = factors };
    }
}
