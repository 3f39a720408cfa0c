using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.EmailCodes;

/// <summary>Mails a code that signs in. The answer is the same for any email address.</summary>
[Anonymous]
internal sealed record RequestSignInCode(string Email, string? Captcha = null) : IMailRequest, IRequest<Result<EmailCodeRequest>>;

internal sealed class RequestSignInCodeValidator : AbstractValidator<RequestSignInCode>
{
    public RequestSignInCodeValidator() => RuleFor(c => c.Email).Required().Satisfies(EmailAddress.Parse);
}

internal sealed class RequestSignInCodeHandler(MailedCodes codes, MailboxOwners owners, EmailCodeSettings settings)
    : IRequestHandler<RequestSignInCode, Result<EmailCodeRequest>>
{
    public async Task<Result<EmailCodeRequest>> Handle(RequestSignInCode command, CancellationToken ct) => settings.SignIn
        ? await codes.AnswerAlikeAsync(CodeKinds.SignIn, command.Email, owners.MaySignIn, ct)
        : EmailCodeErrors.Disabled;
}
