using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.MagicLinks;

/// <summary>Spends a sign-in link, and makes the user if the email address is new.</summary>
[Anonymous]
public sealed record SignInWithMagicLink(string Token, string? Code = null, bool Remember = true) : ISignInCommand
{
    public const string MethodName = "magic-link";

    string ISignInCommand.Method => MethodName;
}

internal sealed class SignInWithMagicLinkValidator : AbstractValidator<SignInWithMagicLink>
{
    public SignInWithMagicLinkValidator() => RuleFor(c => c.Token).Required();
}

internal sealed class SignInWithMagicLinkHandler(
    IAuthDbContext db, OneTimeTokens tokens, SignInPipeline pipeline, MagicLinkSettings settings, RegistrationSettings registration, TimeProvider clock)
    : IRequestHandler<SignInWithMagicLink, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(SignInWithMagicLink command, CancellationToken ct)
    {
        if (!settings.Enabled) return MagicLinkSettings.Disabled;

        var token = await tokens.SpendAsync(command.Token, TokenPurpose.MagicLink, ct);
        if (token.Error is { } error) return error;

        var address = token.Value.Identifier!;
        var user = await db.FindByLoginAsync(address, ct);

        // An imported username may look like an address, and is not proved by that mailbox.
        if (user?.HasEmail(address) == false) return UserErrors.EmailTaken;

        var isNew = user is null;
        if (user is null)
        {
            if (!registration.Enabled) return UserErrors.RegistrationDisabled;

            user = User.Register(EmailAddress.Parse(address).Value, username: null, passwordHash: null, clock.GetUtcNow());
            user.VerifyEmail(clock.GetUtcNow());
            db.Users.Add(user);
        }

        var proof = new Proof(SignInWithMagicLink.MethodName) { ProvesAddress = true, IsNewUser = isNew, Remember = command.Remember, Code = command.Code };
        return await pipeline.CompleteAsync(user, proof, ct);
    }
}
