using System.Text.Json;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Passkeys;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

/// <summary>Finishes the enrolment of a passkey or a security key.</summary>
public sealed record AddPasskey(string Ceremony, JsonElement Credential, string? Name = null) : IRequest<Result<AddedPasskey>>;

/// <summary>A key that has just been enrolled.</summary>
/// <param name="RecoveryCodes">Given with a user's first second factor.</param>
public sealed record AddedPasskey(PasskeyView Passkey, IReadOnlyList<string>? RecoveryCodes);

internal sealed class AddPasskeyValidator : AbstractValidator<AddPasskey>
{
    public AddPasskeyValidator()
    {
        RuleFor(c => c.Ceremony).Required();
        RuleFor(c => c.Name).DisplayName();
    }
}

internal sealed class AddPasskeyHandler(
    IAuthDbContext db, CurrentSession current, IWebAuthn webAuthn, Ceremonies ceremonies, SecondFactorCheck check, Authenticators authenticators, TimeProvider clock)
    : IRequestHandler<AddPasskey, Result<AddedPasskey>>
{
    public async Task<Result<AddedPasskey>> Handle(AddPasskey command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        var ceremony = await ceremonies.SpendAsync(command.Ceremony, BeginPasskeyEnrolment.PurposeFor(current.Required.Id), ct);
        if (ceremony is null || await webAuthn.VerifyCreationAsync(ceremony.State, command.Credential, ct) is not { } made) return PasskeyErrors.NotEnrolled;
        if (await db.Passkeys.AnyAsync(p => p.Id == made.Id, ct)) return PasskeyErrors.NotEnrolled;
        if (await db.Passkeys.CountAsync(p => p.UserId == user.Id, ct) >= BeginPasskeyEnrolment.MaxPerUser) return PasskeyErrors.TooMany;

        var isFirstFactor = ceremony.AsSecondFactor && !await check.IsEnrolledAsync(user, ct);
        var passkey = db.Passkeys.Add(new Passkey
        {
            Id = made.Id,
            UserId = user.Id,
            Name = UnicodeText.Tidy(command.Name, User.MaxNameLength) ?? (ceremony.AsSecondFactor ? "Security key" : "Passkey"),
            PublicKey = made.PublicKey,
            SignCount = made.SignCount,
            Transports = made.Transports,
            IsSecondFactor = ceremony.AsSecondFactor,
            CreatedAt = clock.GetUtcNow(),
        }).Entity;

        user.Supersede(passkey.IsSecondFactor ? new SecondFactorAdded(user) { Detail = "a security key" } : new PasskeyAdded(user) { Detail = "a passkey" });
        var codes = isFirstFactor ? await authenticators.ReplaceRecoveryCodesAsync(user, ct) : null;
        await db.SaveChangesAsync(ct);
        return new AddedPasskey(new PasskeyView(passkey.Id, passkey.Name, passkey.IsSecondFactor, passkey.CreatedAt, null), codes);
    }
}
