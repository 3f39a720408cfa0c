using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Invitations;

/// <summary>Withdraws an invitation.</summary>
[RequiresRole(Roles.Admin)]
internal sealed record RevokeInvitation(string Id) : IRequest<Result>;

internal sealed class RevokeInvitationValidator : AbstractValidator<RevokeInvitation>
{
    public RevokeInvitationValidator() => RuleFor(c => c.Id).Required();
}

internal sealed class RevokeInvitationHandler(IAuthDbContext db, AuditLog audit) : IRequestHandler<RevokeInvitation, Result>
{
    public static readonly Error NotFound = new("invitation_not_found", ErrorKind.NotFound, "No invitation has that id.");

    public async Task<Result> Handle(RevokeInvitation command, CancellationToken ct)
    {
        if (await db.Set<Invitation>().FindAsync([command.Id], ct) is not { } invitation) return NotFound;

        db.Set<Invitation>().Remove(invitation);
        audit.Record("invitation_revoked", userId: null, invitation.Id);
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
