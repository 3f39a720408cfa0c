using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Links;
using Auth.Application.Mail;
using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Texts;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Users;

/// <summary>Makes a user with a password. It starts no session.</summary>
[Anonymous]
public sealed record RegisterUser(string Password, string? Email = null, string? Username = null, string? Name = null)
    : ISetsFields, IRequiresCaptcha, IRequest<Result<Registration>>
{
    /// <summary>Values for the fields that the settings declare.</summary>
    public JsonElement? Fields { get; init; }

    /// <summary>The application's own page for the mailed link. It must be listed in the settings.</summary>
    public string? LinkTo { get; init; }

    /// <summary>The token of a solved CAPTCHA, if the server asks for one.</summary>
    public string? Captcha { get; init; }
}

/// <summary>The answer to a registration.</summary>
/// <param name="User">Null when the address must be verified first: the answer then hides whether it was taken.</param>
public sealed record Registration(UserView? User);

internal sealed class RegisterUserValidator : AbstractValidator<RegisterUser>
{
    public RegisterUserValidator(PasswordPolicy policy, RegistrationSettings settings, LinkSettings links)
    {
        RuleFor(c => c.Email).Required().When(c => settings.RequireVerifiedEmail || string.IsNullOrWhiteSpace(c.Username));
        RuleFor(c => c.Email).Satisfies(EmailAddress.Parse);
        RuleFor(c => c.Username).Satisfies(Username.Parse);
        RuleFor(c => c.Name).DisplayName();
        RuleFor(c => c.Password).NewPassword(policy);
        RuleFor(c => c.LinkTo).ListedPage(links);
    }
}

internal sealed class RegisterUserHandler(
    IAuthDbContext db,
    IPasswordHasher hasher,
    Throttle throttle,
    Limits limits,
    MailedLinks links,
    Mailer mailer,
    Readers readers,
    DeclaredFields fields,
    RegistrationSettings settings,
    TimeProvider clock) : IRequestHandler<RegisterUser, Result<Registration>>
{
    public async Task<Result<Registration>> Handle(RegisterUser command, CancellationToken ct)
    {
        if (!settings.Enabled) return UserErrors.RegistrationDisabled;

        var values = fields.ForNewUser(command.Fields, FieldSetter.User);
        if (values.Error is { } invalid) return invalid;
        if (await throttle.CountAsync(limits.Registration(), ct) is { } throttled) return throttled;

        var (email, username) = (EmailAddress.ParseOrNull(command.Email), Username.ParseOrNull(command.Username));
        if (!settings.Admits(email?.Value)) return UserErrors.DomainNotAllowed.OnField("email");

        var taken = await db.FindHoldersAsync(email, username, except: null, ct);
        if ((settings.RequireVerifiedEmail ? taken with { OfEmail = null } : taken).Refusal is { } refusal) return refusal;

        // A taken address costs a hash too, or a quick answer would give it away.
        var hash = await hasher.HashAsync(command.Password, ct);
        if (hash.Error is { } busy) return busy;
        var mayMail = email is not null && await throttle.CountAsync(limits.Mail(email.Value, "registration"), ct) is null;

        if (taken.OfEmail is { } owner)
        {
            // Not a verification link: that would have the owner vouch for a password which someone else may have chosen.
            var language = readers.Of(owner.HasEmail(email!.Value) ? owner : null);
            if (mayMail) mailer.QueueIn(language, expiresAt: null, "already-registered", email.Value, ("link", links.ForgotPasswordPage));
            await db.SaveChangesAsync(ct);
            return new Registration(null);
        }

        var user = User.Register(email, username, hash.Value, clock.GetUtcNow());
        user.EditProfile(command.Name, image: null);
        user.SetFields(values.Value);
        db.Users.Add(user);
        if (mayMail) links.QueueVerification(user, command.LinkTo);
        await db.SaveChangesAsync(ct);
        return new Registration(settings.RequireVerifiedEmail ? null : UserView.Of(user, fields));
    }
}
