using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.EmailCodes;

/// <summary>Finishes a sign-in with an emailed code as its second factor.</summary>
[Anonymous]
internal sealed record CompleteEmailFactor(string Challenge, string EmailCode) : ISignInCommand
{
    string ISignInCommand.Method => CompleteSecondFactor.MethodName;
}

internal sealed class CompleteEmailFactorValidator : AbstractValidator<CompleteEmailFactor>
{
    public CompleteEmailFactorValidator()
    {
        RuleFor(c => c.Challenge).Required();
        RuleFor(c => c.EmailCode).Required().MaximumLength(SecondFactorCheck.MaxCodeLength);
    }
}

internal sealed class CompleteEmailFactorHandler(SecondFactorGate gate, EmailFactors factors, MailedCodes codes, SignInPipeline pipeline, SignInAttempt attempt)
    : IRequestHandler<CompleteEmailFactor, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(CompleteEmailFactor command, CancellationToken ct)
    {
        var held = await gate.FindAsync(command.Challenge, ct);
        if (held.Error is { } error) return error;

        attempt.UserId = held.Value.User.Id;
        var refusal = await factors.RefusalAsync(held.Value, ct) ?? (await codes.SpendAsync(CodeKinds.SecondFactor, command.Challenge, command.EmailCode, ct)).Error;
        return refusal ?? await pipeline.CompleteAsync(held.Value.User, gate.Release(held.Value), ct);
    }
}
