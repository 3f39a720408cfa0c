using Auth.Application.Access;
using Auth.Application.Admin;
using Auth.Application.Audit;
using Auth.Application.Links;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Texts;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Invitations;

/// <summary>Mails an invitation, which takes the place of any earlier one to that address.</summary>
/// <param name="Language">Of the mail. Without it, the default.</param>
[RequiresRole(Domain.Users.Roles.Admin), RequiresRecentSignIn]
internal sealed record InviteUser(string Email, string[]? Roles = null, string? Language = null) : IRequest<Result<InvitationView>>
{
    /// <summary>The application's own page for the mailed link. It must be listed in the settings.</summary>
    public string? LinkTo { get; init; }
}

internal sealed class InviteUserValidator : AbstractValidator<InviteUser>
{
    public InviteUserValidator(LinkSettings links, Phrasebook book)
    {
        RuleFor(c => c.Email).Required().Satisfies(EmailAddress.Parse);
        RuleFor(c => c.Roles).RoleNames();
        RuleFor(c => c.Language).OfferedBy(book);
        RuleFor(c => c.LinkTo).ListedPage(links);
    }
}

internal sealed class InviteUserHandler(
    IAuthDbContext db,
    MailedLinks links,
    Authorizer authorizer,
    AuditLog audit,
    Phrasebook book,
    InvitationSettings settings,
    RegistrationSettings registration,
    TimeProvider clock) : IRequestHandler<InviteUser, Result<InvitationView>>
{
    public async Task<Result<InvitationView>> Handle(InviteUser command, CancellationToken ct)
    {
        if (!settings.Enabled) return InvitationSettings.Disabled;

        var (email, token, now) = (EmailAddress.Parse(command.Email).Value.Value, RandomToken.Create(), clock.GetUtcNow());
        if (!registration.Admits(email)) return UserErrors.DomainNotAllowed.OnField("email");
        if (await db.IsTakenAsync(email, except: null, ct)) return UserErrors.EmailTaken;

        var invitation = new Invitation
        {
            Id = Guid.CreateVersion7(now).ToString(),
            Email = email,
            Hash = RandomToken.Hash(token),
            Roles = [.. (command.Roles ?? []).Distinct()],
            InvitedBy = authorizer.ResponsibleUserId,
            ExpiresAt = now + settings.Lifetime,
        };
        db.Set<Invitation>().Add(invitation);
        audit.Record("invitation_sent", userId: null, $"{invitation.Id}: {string.Join(", ", invitation.Roles)}".TrimEnd(':', ' '));
        links.Mail("invitation", email, links.LinkTo("invitation", command.LinkTo, token), settings.Lifetime, book.Find(command.Language) ?? book.Default);

        var spellings = Login.KeysOf(email).Append(email).ToArray();
        await db.InTransactionAsync(async () =>
        {
            await db.Set<Invitation>().Where(i => spellings.Contains(i.Email) || i.ExpiresAt <= now).ExecuteDeleteAsync(ct);
            await db.SaveChangesAsync(ct);
        }, ct);
        return invitation.ToView();
    }
}
