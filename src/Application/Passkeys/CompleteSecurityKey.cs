using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Domain.Passkeys;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.Passkeys;

/// <summary>Finishes a sign-in with a key as its second factor.</summary>
[Anonymous]
public sealed record CompleteSecurityKey(string Challenge, string Ceremony, JsonElement Credential) : ISignInCommand
{
    string ISignInCommand.Method => CompleteSecondFactor.MethodName;
}

internal sealed class CompleteSecurityKeyValidator : AbstractValidator<CompleteSecurityKey>
{
    public CompleteSecurityKeyValidator()
    {
        RuleFor(c => c.Challenge).Required();
        RuleFor(c => c.Ceremony).Required();
    }
}

internal sealed class CompleteSecurityKeyHandler(
    SecondFactorGate gate, UserKeys keys, Ceremonies ceremonies, SignInPipeline pipeline, SignInAttempt attempt)
    : IRequestHandler<CompleteSecurityKey, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(CompleteSecurityKey command, CancellationToken ct)
    {
        var held = await gate.FindAsync(command.Challenge, ct);
        if (held.Error is { } error) return error;

        var user = held.Value.User;
        attempt.UserId = user.Id;
        var key = await ceremonies.AssertAsync(command.Ceremony, BeginSecurityKey.PurposeFor(held.Value), command.Credential, ct);
        return key is not null && (await keys.ForChallengeAsync(user, ct)).Contains(key)
            ? await pipeline.CompleteAsync(user, gate.Release(held.Value), ct)
            : PasskeyErrors.Invalid;
    }
}
