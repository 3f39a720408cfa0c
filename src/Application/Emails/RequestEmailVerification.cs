using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Links;
using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Emails;

/// <summary>Mails a verification link. The answer is the same for any email address.</summary>
[Anonymous]
public sealed record RequestEmailVerification(string Email) : IMailRequest, IRequest<Result>
{
    /// <summary>The application's own page for the mailed link. It must be listed in the settings.</summary>
    public string? LinkTo { get; init; }

    /// <summary>The token of a solved CAPTCHA, if the server asks for one.</summary>
    public string? Captcha { get; init; }
}

internal sealed class RequestEmailVerificationValidator : AbstractValidator<RequestEmailVerification>
{
    public RequestEmailVerificationValidator(LinkSettings links)
    {
        RuleFor(c => c.Email).Required().Satisfies(EmailAddress.Parse);
        RuleFor(c => c.LinkTo).ListedPage(links);
    }
}

internal sealed class RequestEmailVerificationHandler(LinkRequests requests, MailedLinks links) : IRequestHandler<RequestEmailVerification, Result>
{
    public Task<Result> Handle(RequestEmailVerification command, CancellationToken ct) =>
        requests.AnswerAlikeAsync(command.Email, TokenPurpose.VerifyEmail, (_, user) =>
        {
            if (user is { HasUnverifiedEmail: true, IsBanned: false }) links.QueueVerification(user, command.LinkTo);
        }, ct);
}
