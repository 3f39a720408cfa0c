using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Invitations;

/// <summary>Makes the invited user, even while registration is closed, and signs them in.</summary>
[Anonymous]
internal sealed record AcceptInvitation(string Token, string Password, string? Username = null, string? Name = null) : ISetsFields, ISignInCommand
{
    public const string MethodName = "invitation";

    /// <summary>Values for the fields that the settings declare.</summary>
    public JsonElement? Fields { get; init; }

    string ISignInCommand.Method => MethodName;
}

internal sealed class AcceptInvitationValidator : AbstractValidator<AcceptInvitation>
{
    public AcceptInvitationValidator(PasswordPolicy policy)
    {
        RuleFor(c => c.Token).Required();
        RuleFor(c => c.Password).NewPassword(policy);
        RuleFor(c => c.Username).Satisfies(Username.Parse);
        RuleFor(c => c.Name).DisplayName();
    }
}

internal sealed class AcceptInvitationHandler(
    IAuthDbContext db, OpenInvitations invitations, IPasswordHasher hasher, DeclaredFields fields, SignInPipeline pipeline, AuditLog audit, TimeProvider clock)
    : IRequestHandler<AcceptInvitation, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(AcceptInvitation command, CancellationToken ct)
    {
        var (invitation, values) = (await invitations.FindAsync(command.Token, ct), fields.ForNewUser(command.Fields, FieldSetter.User));
        if ((invitation.Error ?? values.Error) is { } error) return error;

        var (email, username) = (EmailAddress.Parse(invitation.Value.Email).Value, Username.ParseOrNull(command.Username));
        if ((await db.FindHoldersAsync(email, username, except: null, ct)).Refusal is { } taken) return taken;

        var hash = await hasher.HashAsync(command.Password, ct);
        if (hash.Error is { } busy) return busy;

        var user = User.Register(email, username, hash.Value, clock.GetUtcNow());
        user.VerifyEmail(clock.GetUtcNow());
        user.EditProfile(command.Name, image: null);
        user.SetFields(values.Value);
        user.SetRoles(invitation.Value.Roles);
        db.Users.Add(user);
        db.Set<Invitation>().Remove(invitation.Value);
        audit.Record("invitation_accepted", user.Id, invitation.Value.Id);
        return await pipeline.CompleteAsync(user, new Proof(AcceptInvitation.MethodName) { ProvesAddress = true, IsNewUser = true }, ct);
    }
}
