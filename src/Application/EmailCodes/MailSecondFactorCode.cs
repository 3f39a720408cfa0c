using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.EmailCodes;

/// <summary>Mails the code that can finish a sign-in.</summary>
[Anonymous]
internal sealed record MailSecondFactorCode(string Challenge) : IRequest<Result>;

internal sealed class MailSecondFactorCodeValidator : AbstractValidator<MailSecondFactorCode>
{
    public MailSecondFactorCodeValidator() => RuleFor(c => c.Challenge).Required();
}

internal sealed class MailSecondFactorCodeHandler(IAuthDbContext db, SecondFactorGate gate, EmailFactors factors, MailedCodes codes, Throttle throttle, Limits limits)
    : IRequestHandler<MailSecondFactorCode, Result>
{
    public async Task<Result> Handle(MailSecondFactorCode command, CancellationToken ct)
    {
        var held = await gate.FindAsync(command.Challenge, ct);
        if ((held.Error ?? await factors.RefusalAsync(held.Value, ct)) is { } error) return error;

        var user = held.Value.User;
        if (await throttle.CountAsync(limits.Mail(user.Email!, CodeKinds.SecondFactor), ct) is { } throttled) return throttled;

        await codes.MailForChallengeAsync(command.Challenge, user, ct);
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
