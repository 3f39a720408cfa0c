using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.AccessTokens;

/// <summary>Moves on to the next key, as soon as every verifier can be expected to hold it.</summary>
/// <param name="Revoke">Withdraws every key at once instead, for keys that have leaked or can no longer be opened.</param>
[RequiresRole(Roles.Admin)]
internal sealed record RotateSigningKey(bool Revoke) : IRequest<Result<Rotation>>;

internal sealed record Rotation(string KeyId, DateTimeOffset SignsFrom);

internal sealed class RotateSigningKeyValidator : AbstractValidator<RotateSigningKey>;

internal sealed class RotateSigningKeyHandler(IAuthDbContext db, KeySchedule schedule, AccessTokenSettings settings, AuditLog audit, TimeProvider clock)
    : IRequestHandler<RotateSigningKey, Result<Rotation>>
{
    public async Task<Result<Rotation>> Handle(RotateSigningKey command, CancellationToken ct)
    {
        if (settings.Audience is null) return AccessTokenSettings.Disabled;

        var keys = await schedule.PublishedAsync(ct);
        if (command.Revoke) db.Set<SigningKey>().RemoveRange(keys);

        var next = command.Revoke ? schedule.Begin(keys[^1].Number + 1)[0] : keys[^1];
        next.SignsFrom = new[] { clock.GetUtcNow(), next.KnownAt }.Max();
        audit.Record(command.Revoke ? "signing_keys_revoked" : "signing_key_rotated", userId: null, next.KeyId);
        await db.SaveChangesAsync(ct);

        // Publishes the successor now, so that its time to spread begins.
        await schedule.PublishedAsync(ct);
        return new Rotation(next.KeyId, next.SignsFrom);
    }
}
