using Auth.Application.Audit;
using Auth.Application.Passkeys;
using Auth.Application.Storage;
using Auth.Application.Throttling;

namespace Auth.Application.SecondFactors;

public sealed partial class SecondFactorCheck
{
    [Obsolete("Take this from the server's services, which know every module.")]
    public SecondFactorCheck(IAuthDbContext db, Authenticators authenticators, Throttle throttle, Limits limits, AuditLog audit)
        : this(db, authenticators, throttle, limits, audit, [new SecurityKeys(db)])
    {
    }
}
