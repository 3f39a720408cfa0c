using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using FluentValidation;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Starts an enrolment in the middle of a sign-in, for a user who must have a second factor and has none.</summary>
[Anonymous]
public sealed record BeginCompulsoryTotp(string Challenge) : IRequest<Result<TotpEnrolment>>;

internal sealed class BeginCompulsoryTotpValidator : AbstractValidator<BeginCompulsoryTotp>
{
    public BeginCompulsoryTotpValidator() => RuleFor(c => c.Challenge).Required();
}

internal sealed class BeginCompulsoryTotpHandler(SecondFactorGate gate, SecondFactorCheck check, Authenticators authenticators)
    : IRequestHandler<BeginCompulsoryTotp, Result<TotpEnrolment>>
{
    public async Task<Result<TotpEnrolment>> Handle(BeginCompulsoryTotp command, CancellationToken ct)
    {
        var held = await gate.FindAsync(command.Challenge, ct);
        if (held.Error is { } error) return error;

        if (!await check.HasNothingToShowAsync(held.Value.User, ct)) return SecondFactorErrors.Required;
        return await authenticators.BeginAsync(held.Value.User, ct);
    }
}
