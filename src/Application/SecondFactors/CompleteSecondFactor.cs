using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using FluentValidation;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Finishes a sign-in with a code.</summary>
/// <param name="Code">From an authenticator app, or a recovery code.</param>
[Anonymous]
public sealed record CompleteSecondFactor(string Challenge, string Code) : ISignInCommand
{
    public const string MethodName = "second-factor";

    string ISignInCommand.Method => MethodName;
}

internal sealed class CompleteSecondFactorValidator : AbstractValidator<CompleteSecondFactor>
{
    public CompleteSecondFactorValidator()
    {
        RuleFor(c => c.Challenge).Required();
        RuleFor(c => c.Code).Required().MaximumLength(SecondFactorCheck.MaxCodeLength);
    }
}

internal sealed class CompleteSecondFactorHandler(SecondFactorGate gate, SecondFactorCheck check, SignInPipeline pipeline, SignInAttempt attempt)
    : IRequestHandler<CompleteSecondFactor, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(CompleteSecondFactor command, CancellationToken ct)
    {
        var held = await gate.FindAsync(command.Challenge, ct);
        if (held.Error is { } error) return error;

        var user = held.Value.User;
        attempt.UserId = user.Id;
        var passed = await check.HasNothingToShowAsync(user, ct)
            ? await check.ConfirmEnrolmentAsync(user, command.Code, SecondFactorErrors.InvalidCode, ct)
            : await check.SpendCodeAsync(user, command.Code, SecondFactorErrors.InvalidCode, ct);
        if (passed.Error is { } wrong) return wrong;

        var outcome = await pipeline.CompleteAsync(user, gate.Release(held.Value), ct);
        return (outcome.UntypedValue, passed.UntypedValue) is (SessionStarted started, RecoveryCodeList codes)
            ? started with { RecoveryCodes = codes.RecoveryCodes }
            : outcome;
    }
}
