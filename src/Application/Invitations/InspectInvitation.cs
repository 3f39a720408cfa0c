using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.Invitations;

/// <summary>Tells a page whom an invitation is for, without spending it.</summary>
[Anonymous]
internal sealed record InspectInvitation(string Token) : IQuery<Invitee>;

internal sealed record Invitee(string Email);

internal sealed class InspectInvitationValidator : AbstractValidator<InspectInvitation>
{
    public InspectInvitationValidator() => RuleFor(q => q.Token).Required();
}

internal sealed class InspectInvitationHandler(OpenInvitations invitations) : IRequestHandler<InspectInvitation, Result<Invitee>>
{
    public async Task<Result<Invitee>> Handle(InspectInvitation query, CancellationToken ct) =>
        await invitations.FindAsync(query.Token, ct) is var found && found.Error is { } error ? error : new Invitee(found.Value.Email);
}
