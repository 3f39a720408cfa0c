using Auth.Application.Access;
using Auth.Application.Links;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.Emails;

/// <summary>Mails a link that moves the signed-in user to a new email address.</summary>
public sealed record RequestEmailChange(string NewEmail) : SensitiveChange, IRequest<Result>
{
    /// <summary>The application's own page for the mailed link. It must be listed in the settings.</summary>
    public string? LinkTo { get; init; }
}

internal sealed class RequestEmailChangeValidator : SensitiveChangeValidator<RequestEmailChange>
{
    public RequestEmailChangeValidator(LinkSettings links)
    {
        RuleFor(c => c.NewEmail).Required().Satisfies(EmailAddress.Parse);
        RuleFor(c => c.LinkTo).ListedPage(links);
    }
}

internal sealed class RequestEmailChangeHandler(
    CurrentSession current, LinkRequests requests, MailedLinks links, RegistrationSettings registration, Throttle throttle, Limits limits)
    : IRequestHandler<RequestEmailChange, Result>
{
    public async Task<Result> Handle(RequestEmailChange command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (user.ManagedBy is not null) return UserErrors.ManagedElsewhere;
        if (!registration.Admits(EmailAddress.Parse(command.NewEmail).Value.Value)) return UserErrors.DomainNotAllowed.OnField("newEmail");
        if (await throttle.CountAsync(limits.EmailChange(user.Id), ct) is { } throttled) return throttled;

        // A taken address gets the link too. Only its owner, on following it, learns that it is taken.
        return await requests.AnswerAlikeAsync(command.NewEmail, TokenPurpose.ChangeEmail, (address, _) =>
        {
            links.QueueEmailChange(current.Required, address, command.LinkTo);
            user.Supersede(new EmailChangeRequested(user) { Detail = address.Value });
        }, ct);
    }
}
