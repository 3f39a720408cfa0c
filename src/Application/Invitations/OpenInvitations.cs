using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Invitations;

internal sealed class OpenInvitations(IAuthDbContext db, InvitationSettings settings, TimeProvider clock)
{
    public static readonly Error Invalid = TokenErrors.Invalid with { Message = "This invitation has been used, has been withdrawn or has expired. Ask for a new one." };

    public async Task<Result<Invitation>> FindAsync(string token, CancellationToken ct)
    {
        if (!settings.Enabled) return InvitationSettings.Disabled;

        var (hash, now) = (RandomToken.Hash(token), clock.GetUtcNow());
        return await db.Set<Invitation>().SingleOrDefaultAsync(i => i.Hash == hash && i.ExpiresAt > now, ct) is { } found ? found : Invalid;
    }
}
