using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.EmailCodes;

/// <summary>Mails a code that verifies an email address. The answer is the same for any email address.</summary>
[Anonymous]
internal sealed record RequestVerificationCode(string Email, string? Captcha = null) : IMailRequest, IRequest<Result<EmailCodeRequest>>;

internal sealed class RequestVerificationCodeValidator : AbstractValidator<RequestVerificationCode>
{
    public RequestVerificationCodeValidator() => RuleFor(c => c.Email).Required().Satisfies(EmailAddress.Parse);
}

internal sealed class RequestVerificationCodeHandler(MailedCodes codes, EmailCodeSettings settings)
    : IRequestHandler<RequestVerificationCode, Result<EmailCodeRequest>>
{
    public async Task<Result<EmailCodeRequest>> Handle(RequestVerificationCode command, CancellationToken ct) => settings.Verification
        ? await codes.AnswerAlikeAsync(CodeKinds.Verification, command.Email, (_, user) => user is { HasUnverifiedEmail: true, IsBanned: false }, ct)
        : EmailCodeErrors.Disabled;
}
