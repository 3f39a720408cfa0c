using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Passwords;

/// <summary>Signs in with a password.</summary>
/// <param name="Login">An email address or a username.</param>
/// <param name="Code">A second factor's code, for clients that cannot take a second step.</param>
[Anonymous]
public sealed record SignInWithCredentials(string Login, [property: AsTyped] string Password, string? Code = null, bool Remember = true)
    : ISignInCommand
{
    public const string ProviderId = "credentials";

    /// <summary>The token of a solved CAPTCHA, if the server asks for one.</summary>
    public string? Captcha { get; init; }

    string ISignInCommand.Method => ProviderId;
}

internal sealed class SignInWithCredentialsValidator : AbstractValidator<SignInWithCredentials>
{
    public SignInWithCredentialsValidator()
    {
        RuleFor(c => c.Login).Required().MaximumLength(1024);
        RuleFor(c => c.Password).Present();
    }
}

internal sealed class SignInWithCredentialsHandler(
    FactorHolders users,
    PasswordCheck passwords,
    BotGate bots,
    Limits limits,
    SignInPipeline pipeline,
    SignInAttempt attempt,
    RegistrationSettings registration,
    ISender sender) : IRequestHandler<SignInWithCredentials, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(SignInWithCredentials command, CancellationToken ct)
    {
        var (user, hasNoSecondFactor) = await users.FindByLoginAsync(command.Login, ct);
        if (user is null && registration.OnFirstSignIn)
        {
            var isAddress = Login.LooksLikeAddress(command.Login);
            var register = new RegisterUser(command.Password, isAddress ? command.Login : null, isAddress ? null : command.Login) { Captcha = command.Captcha };

            // A conflict means that another tab has just registered the login, so the password decides.
            if ((await sender.Send(register, ct)).Error is { Kind: not ErrorKind.Conflict } refused) return refused;
            (user, hasNoSecondFactor) = await users.FindByLoginAsync(command.Login, ct);
        }

        attempt.UserId = user?.Id;
        if (bots.IsOn && await bots.CheckAfterFailuresAsync(command.Captcha, limits.PasswordOf(user, command.Login), ct) is { } robot) return robot;

        var verified = await passwords.VerifyAsync(user, command.Login, command.Password, ct);
        if (verified.Error is { } error) return error;

        // The pipeline goes by the method's name, and a directory may have taken this one's.
        if (verified.Value.ManagedBy is not null) return UserErrors.ManagedElsewhere;

        var proof = new Proof(SignInWithCredentials.ProviderId) { Remember = command.Remember, Code = command.Code, FoundNoSecondFactor = hasNoSecondFactor };
        return await pipeline.CompleteAsync(verified.Value, proof, ct);
    }
}
