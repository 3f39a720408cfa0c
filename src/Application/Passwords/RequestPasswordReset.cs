using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Links;
using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Passwords;

/// <summary>Mails a reset link. The answer is the same for any email address.</summary>
[Anonymous]
public sealed record RequestPasswordReset(string Email) : IMailRequest, IRequest<Result>
{
    /// <summary>The application's own page for the mailed link. It must be listed in the settings.</summary>
    public string? LinkTo { get; init; }

    /// <summary>The token of a solved CAPTCHA, if the server asks for one.</summary>
    public string? Captcha { get; init; }
}

internal sealed class RequestPasswordResetValidator : AbstractValidator<RequestPasswordReset>
{
    public RequestPasswordResetValidator(LinkSettings links)
    {
        RuleFor(c => c.Email).Required().Satisfies(EmailAddress.Parse);
        RuleFor(c => c.LinkTo).ListedPage(links);
    }
}

internal sealed class RequestPasswordResetHandler(LinkRequests requests, MailedLinks links) : IRequestHandler<RequestPasswordReset, Result>
{
    public Task<Result> Handle(RequestPasswordReset command, CancellationToken ct) =>
        requests.AnswerAlikeAsync(command.Email, TokenPurpose.ResetPassword, (_, user) =>
        {
            if (user is { IsBanned: false, ManagedBy: null }) links.QueueReset(user, command.LinkTo);
        }, ct);
}
