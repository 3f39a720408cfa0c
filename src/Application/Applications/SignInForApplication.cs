using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>Checks a password that the application has handed over, and starts a session for its cookie.</summary>
internal sealed record SignInForApplication(string Login, [property: AsTyped] string Password, SessionTerms Session, string? Code = null)
    : ApplicationCommand, ISignInCommand
{
    string ISignInCommand.Method => SignInWithCredentials.ProviderId;
}

internal sealed class SignInForApplicationValidator : AbstractValidator<SignInForApplication>
{
    public SignInForApplicationValidator()
    {
        RuleFor(c => c.Login).Required().MaximumLength(1024);
        RuleFor(c => c.Password).Present();
        RuleFor(c => c.Session).Terms();
    }
}

internal sealed class SignInForApplicationHandler(IAuthDbContext db, PasswordCheck passwords, Adoptions adoptions, SignInPipeline pipeline, SignInAttempt attempt)
    : IRequestHandler<SignInForApplication, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(SignInForApplication command, CancellationToken ct)
    {
        var user = await db.FindByLoginAsync(command.Login, ct);
        attempt.UserId = user?.Id;

        var verified = await passwords.VerifyAsync(user, command.Login, command.Password, ct);
        if (verified.Error is { } error) return error;
        if (verified.Value.ManagedBy is not null) return UserErrors.ManagedElsewhere;

        var proof = new Proof(SignInWithCredentials.ProviderId) { Delegation = command.Session.ToDelegation(), Code = command.Code };
        await adoptions.RememberAsync(verified.Value.Id, proof.Delegation, account: null, ct);
        return await pipeline.CompleteAsync(verified.Value, proof, ct);
    }
}
