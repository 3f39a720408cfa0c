using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Invitations;

/// <summary>Pages the invitations that can still be accepted, newest first.</summary>
[RequiresRole(Roles.Admin)]
internal sealed record ListInvitations(string? After = null, int Limit = Slice.DefaultSize) : IQuery<Slice<InvitationView>>;

internal sealed class ListInvitationsValidator : AbstractValidator<ListInvitations>
{
    public ListInvitationsValidator() => RuleFor(q => q.Limit).InclusiveBetween(1, Slice.MaxSize);
}

// The comparison becomes SQL, which knows no overload that names a culture.
#pragma warning disable CA1309, CA1310
internal sealed class ListInvitationsHandler(IAuthDbContext db, TimeProvider clock) : IRequestHandler<ListInvitations, Result<Slice<InvitationView>>>
{
    public async Task<Result<Slice<InvitationView>>> Handle(ListInvitations query, CancellationToken ct)
    {
        var now = clock.GetUtcNow();
        var open = db.Set<Invitation>().AsNoTracking().Where(i => i.ExpiresAt > now && (string.IsNullOrEmpty(query.After) || string.Compare(i.Id, query.After) < 0));
        return await Slice.ReadAsync(open.OrderByDescending(i => i.Id), query.Limit, i => i.ToView(), i => i.Id, ct);
    }
}
