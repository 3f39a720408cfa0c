using Auth.Application.Mail;
using Auth.Application.Sessions;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Application.Texts;
using Auth.Application.Tokens;
using Auth.Domain.Tokens;
using Auth.Domain.Users;

namespace Auth.Application.Links;

/// <summary>Queues a mail with a one-time link. Each link opens a page with a button, so a mail scanner spends nothing.</summary>
internal sealed class MailedLinks(OneTimeTokens tokens, Mailer mailer, PublicUrl url, LinkSettings lifetimes, TimeProvider clock)
{
    public string ForgotPasswordPage => url.To("forgot-password");

    public void QueueVerification(User user, string? ownPage = null) => Queue("verify-email", TokenPurpose.VerifyEmail, user, ownPage);

    public void QueueReset(User user, string? ownPage = null) => Queue("reset-password", TokenPurpose.ResetPassword, user, ownPage);

    public void QueueEmailChange(StoredSession asker, EmailAddress to, string? ownPage)
    {
        var token = tokens.IssueFor(asker, TokenPurpose.ChangeEmail, lifetimes.EmailChange, to.Value);
        Mail("confirm-email", to.Value, LinkTo("confirm-email", ownPage, token), lifetimes.EmailChange);
    }

    public void Mail(string template, string address, string link, TimeSpan lifetime, Language? language = null) =>
        mailer.QueueIn(language, clock.GetUtcNow() + lifetime, template, address, ("link", link), ("lifetime", Durations.DescribeLifetime(lifetime)));

    public string LinkTo(string page, string? ownPage, string token) => PublicUrl.WithQuery(ownPage ?? url.To(page), ("token", token));

    private void Queue(string pageAndTemplate, TokenPurpose purpose, User user, string? ownPage)
    {
        var lifetime = lifetimes.For(purpose);
        var link = LinkTo(pageAndTemplate, ownPage, tokens.Issue(purpose, lifetime, user.Id, user.Email));
        Mail(pageAndTemplate, user.Email!, link, lifetime);
    }
}
