using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Links;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Application.Tokens;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.MagicLinks;

/// <summary>Mails a sign-in link. The answer is the same for any email address.</summary>
/// <param name="CallbackUrl">Where the link leads after signing in. It is judged when the link is followed.</param>
[Anonymous]
public sealed record RequestMagicLink(string Email, string? CallbackUrl = null) : IMailRequest, IRequest<Result>
{
    /// <summary>The application's own page for the mailed link. It must be listed in the settings.</summary>
    public string? LinkTo { get; init; }

    /// <summary>The token of a solved CAPTCHA, if the server asks for one.</summary>
    public string? Captcha { get; init; }
}

internal sealed class RequestMagicLinkValidator : AbstractValidator<RequestMagicLink>
{
    public RequestMagicLinkValidator(LinkSettings links)
    {
        RuleFor(c => c.Email).Required().Satisfies(EmailAddress.Parse);
        RuleFor(c => c.CallbackUrl).MaximumLength(2048);
        RuleFor(c => c.LinkTo).ListedPage(links);
    }
}

internal sealed class RequestMagicLinkHandler(
    LinkRequests requests,
    MailedLinks links,
    OneTimeTokens tokens,
    PublicUrl url,
    MagicLinkSettings settings,
    LinkSettings lifetimes,
    MailboxOwners owners) : IRequestHandler<RequestMagicLink, Result>
{
    public async Task<Result> Handle(RequestMagicLink command, CancellationToken ct)
    {
        if (!settings.Enabled) return MagicLinkSettings.Disabled;

        return await requests.AnswerAlikeAsync(command.Email, TokenPurpose.MagicLink, (address, user) =>
        {
            if (owners.MaySignIn(address, user)) Queue(user?.Email ?? address.Value, user, command);
        }, ct, mailsStrangers: true);
    }

    private void Queue(string address, User? user, RequestMagicLink command)
    {
        var token = tokens.Issue(TokenPurpose.MagicLink, lifetimes.SignIn, user?.Id, address);
        var link = command.LinkTo is { } ownPage
            ? PublicUrl.WithQuery(ownPage, ("token", token))
            : url.To($"callback/{settings.ProviderId}", ("callbackUrl", command.CallbackUrl), ("token", token), ("email", address));
        links.Mail("magic-link", address, link, lifetimes.SignIn);
    }
}
