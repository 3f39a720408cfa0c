using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.EmailCodes;

/// <summary>Spends an emailed code, and makes the user if the email address is new.</summary>
/// <param name="Code">A second factor's code, for clients that cannot take a second step.</param>
[Anonymous]
internal sealed record SignInWithEmailCode(string Request, string EmailCode, string? Code = null, bool Remember = true) : ISignInCommand
{
    string ISignInCommand.Method => EmailCodeMethod.Provider.Id;
}

internal sealed class SignInWithEmailCodeValidator : AbstractValidator<SignInWithEmailCode>
{
    public SignInWithEmailCodeValidator()
    {
        RuleFor(c => c.Request).Required();
        RuleFor(c => c.EmailCode).Required().MaximumLength(SecondFactorCheck.MaxCodeLength);
    }
}

internal sealed class SignInWithEmailCodeHandler(MailedCodes codes, MailboxOwners owners, EmailCodeSettings settings)
    : IRequestHandler<SignInWithEmailCode, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(SignInWithEmailCode command, CancellationToken ct)
    {
        if (!settings.SignIn) return EmailCodeErrors.Disabled;

        var address = await codes.SpendAsync(CodeKinds.SignIn, command.Request, command.EmailCode, ct);
        return address.Error ?? await owners.SignInAsync(address.Value, new Proof(EmailCodeMethod.Provider.Id) { Remember = command.Remember, Code = command.Code }, ct);
    }
}
