using Auth.Application.Passkeys;

namespace Auth.WebApi.Pages.Methods;

public partial class SecondFactorPage
{
    [Obsolete($"The page's model is a {nameof(Step)}.")]
    public sealed record Facts(string Challenge, bool Totp, PasskeyCeremony? Key);
}
