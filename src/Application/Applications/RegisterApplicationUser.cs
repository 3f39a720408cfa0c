using Auth.Application.Links;
using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>Gives a login and a password to the user with the application's id. The application decides who may register.</summary>
internal sealed record RegisterApplicationUser(string Id, string Password, string? Email = null, string? Username = null, string? Name = null)
    : ApplicationCommand, IRequest<Result<UserView>>;

internal sealed class RegisterApplicationUserValidator : AbstractValidator<RegisterApplicationUser>
{
    public RegisterApplicationUserValidator(PasswordPolicy policy, RegistrationSettings settings)
    {
        RuleFor(c => c.Id).UserId();
        RuleFor(c => c.Email).Required().When(c => settings.RequireVerifiedEmail || string.IsNullOrWhiteSpace(c.Username));
        RuleFor(c => c.Email).Satisfies(EmailAddress.Parse);
        RuleFor(c => c.Username).Satisfies(Username.Parse);
        RuleFor(c => c.Name).DisplayName();
        RuleFor(c => c.Password).NewPassword(policy);
    }
}

internal sealed class RegisterApplicationUserHandler(
    IAuthDbContext db,
    ApplicationUsers users,
    IPasswordHasher hasher,
    Throttle throttle,
    Limits limits,
    MailedLinks links,
    DeclaredFields fields,
    RegistrationSettings registration,
    TimeProvider clock) : IRequestHandler<RegisterApplicationUser, Result<UserView>>
{
    public async Task<Result<UserView>> Handle(RegisterApplicationUser command, CancellationToken ct)
    {
        if (await throttle.CountAsync(limits.Registration(), ct) is { } throttled) return throttled;

        var (user, _) = await users.FindOrAddAsync(new ApplicationUser(command.Id, Name: command.Name), ct);
        if (user.Roles.Contains(Roles.Admin)) return ApplicationErrors.Administrator;
        if (!user.IsMirrored) return ApplicationErrors.IdTaken;

        var (email, username) = (EmailAddress.ParseOrNull(command.Email), Username.ParseOrNull(command.Username));
        if (!registration.Admits(email?.Value)) return UserErrors.DomainNotAllowed.OnField("email");
        if ((await db.FindHoldersAsync(email, username, except: user, ct)).Refusal is { } taken) return taken;

        var hash = await hasher.HashAsync(command.Password, ct);
        if (hash.Error is { } busy) return busy;

        var mayMail = email is not null && await throttle.CountAsync(limits.Mail(email.Value, "registration"), ct) is null;
        user.TakeOver(email, username, hash.Value, clock.GetUtcNow());
        if (mayMail) links.QueueVerification(user);
        await db.SaveChangesAsync(ct);
        return UserView.Of(user, fields);
    }
}
