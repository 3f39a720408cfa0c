using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Links;
using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Admin;

/// <summary>Makes a user, even while registration is closed.</summary>
/// <param name="Password">Without one, the user comes in by a reset or a mailed link.</param>
/// <param name="EmailVerified">The administrator vouches for the address, unless this says otherwise.</param>
[RequiresRole(Domain.Users.Roles.Admin), RequiresRecentSignIn]
public sealed record CreateUser(
    string? Email = null, string? Username = null, string? Name = null, string? Password = null, string[]? Roles = null, bool EmailVerified = true)
    : ISetsFields, IRequest<Result<ManagedUser>>
{
    /// <summary>Values for the fields that the settings declare.</summary>
    public JsonElement? Fields { get; init; }
}

internal sealed class CreateUserValidator : AbstractValidator<CreateUser>
{
    public CreateUserValidator(PasswordPolicy policy)
    {
        RuleFor(c => c.Email).Required().When(c => string.IsNullOrWhiteSpace(c.Username));
        RuleFor(c => c.Email).Satisfies(EmailAddress.Parse);
        RuleFor(c => c.Username).Satisfies(Username.Parse);
        RuleFor(c => c.Name).DisplayName();
        RuleFor(c => c.Roles).RoleNames();
        When(c => !string.IsNullOrEmpty(c.Password), () => RuleFor(c => c.Password).NewPassword(policy));
    }
}

internal sealed class CreateUserHandler(
    IAuthDbContext db, IPasswordHasher hasher, MailedLinks links, DeclaredFields fields, ICaller caller, TimeProvider clock)
    : IRequestHandler<CreateUser, Result<ManagedUser>>
{
    public async Task<Result<ManagedUser>> Handle(CreateUser command, CancellationToken ct)
    {
        var values = fields.ForNewUser(command.Fields, FieldSetter.Admin, demandsRequired: !caller.IsOperator);
        if (values.Error is { } invalid) return invalid;

        var (email, username) = (EmailAddress.ParseOrNull(command.Email), Username.ParseOrNull(command.Username));
        if ((await db.FindHoldersAsync(email, username, except: null, ct)).Refusal is { } taken) return taken;

        var hash = string.IsNullOrEmpty(command.Password) ? null : await hasher.HashAsync(command.Password, ct);
        if (hash?.Error is { } busy) return busy;

        var user = User.Register(email, username, hash?.Value, clock.GetUtcNow());
        user.EditProfile(command.Name, image: null);
        user.SetFields(values.Value);
        user.SetRoles(command.Roles ?? []);
        if (command.EmailVerified) user.VerifyEmail(clock.GetUtcNow());
        if (user.HasUnverifiedEmail) links.QueueVerification(user);

        db.Users.Add(user);
        await db.SaveChangesAsync(ct);
        return ManagedUser.Of(user, fields);
    }
}
