using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Passkeys;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

/// <summary>Signs in with a passkey, which counts as two factors.</summary>
[Anonymous]
public sealed record SignInWithPasskey(string Ceremony, JsonElement Credential, bool Remember = true) : ISignInCommand
{
    string ISignInCommand.Method => PasskeySettings.ProviderId;
}

internal sealed class SignInWithPasskeyValidator : AbstractValidator<SignInWithPasskey>
{
    public SignInWithPasskeyValidator() => RuleFor(c => c.Ceremony).Required();
}

internal sealed class SignInWithPasskeyHandler(
    IAuthDbContext db, Ceremonies ceremonies, SignInPipeline pipeline, PasskeySettings settings)
    : IRequestHandler<SignInWithPasskey, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(SignInWithPasskey command, CancellationToken ct)
    {
        if (!settings.Enabled) return PasskeyErrors.Disabled;

        // A security key was enrolled as an addition to another proof, and is never the whole of one.
        var passkey = await ceremonies.AssertAsync(command.Ceremony, BeginPasskeySignIn.Purpose, command.Credential, ct);
        if (passkey is not { IsSecondFactor: false }) return PasskeyErrors.Invalid;

        // Read with the passkey's row, which a reclaim may have removed since it was checked.
        var user = await db.Users.SingleOrDefaultAsync(u => db.Passkeys.Any(p => p.Id == passkey.Id && p.UserId == u.Id), ct);
        if (user is null) return PasskeyErrors.Invalid;

        // The ceremony demanded user verification: the device, and its PIN or fingerprint, are two factors.
        return await pipeline.CompleteAsync(user, new Proof(PasskeySettings.ProviderId) { HasSecondFactor = true, Remember = command.Remember }, ct);
    }
}
