using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Passkeys;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

/// <summary>Begins the enrolment of a passkey or a security key.</summary>
/// <param name="SecondFactor">True for a security key, which is asked for after every other way of signing in.</param>
public sealed record BeginPasskeyEnrolment(bool SecondFactor = false) : SensitiveChange, IRequest<Result<PasskeyCeremony>>
{
    internal const int MaxPerUser = 30;

    internal static string PurposeFor(string sessionId) => $"enrol:{sessionId}";
}

internal sealed class BeginPasskeyEnrolmentValidator : SensitiveChangeValidator<BeginPasskeyEnrolment>;

internal sealed class BeginPasskeyEnrolmentHandler(IAuthDbContext db, CurrentSession current, IWebAuthn webAuthn, Ceremonies ceremonies, PasskeySettings settings)
    : IRequestHandler<BeginPasskeyEnrolment, Result<PasskeyCeremony>>
{
    public async Task<Result<PasskeyCeremony>> Handle(BeginPasskeyEnrolment command, CancellationToken ct)
    {
        if (!settings.Enabled) return PasskeyErrors.Disabled;

        var user = await current.UserAsync(ct);
        if (user.ManagedBy is not null && !command.SecondFactor) return UserErrors.ManagedElsewhere;

        var existing = await db.Passkeys.Where(p => p.UserId == user.Id).ToListAsync(ct);
        if (existing.Count >= BeginPasskeyEnrolment.MaxPerUser) return PasskeyErrors.TooMany;

        var request = webAuthn.BeginCreation(user, existing, command.SecondFactor);
        return ceremonies.Begin(request, BeginPasskeyEnrolment.PurposeFor(current.Required.Id), command.SecondFactor);
    }
}
