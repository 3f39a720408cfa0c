using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Gives the signed-in user a secret for an authenticator app.</summary>
public sealed record BeginTotp : SensitiveChange, IRequest<Result<TotpEnrolment>>;

internal sealed class BeginTotpValidator : SensitiveChangeValidator<BeginTotp>;

internal sealed class BeginTotpHandler(CurrentSession current, Authenticators authenticators) : IRequestHandler<BeginTotp, Result<TotpEnrolment>>
{
    public async Task<Result<TotpEnrolment>> Handle(BeginTotp command, CancellationToken ct) =>
        await authenticators.BeginAsync(await current.UserAsync(ct), ct);
}
