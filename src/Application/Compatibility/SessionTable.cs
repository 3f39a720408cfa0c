using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Sessions;

public sealed partial class SessionTable
{
    /// <summary>Ends every session that came with the request, and returns the ids of their users.</summary>
    [Obsolete($"Send {nameof(SignOut)}, which also records the sign-out.")]
    public async Task<IReadOnlySet<string>> EndPresentedAsync(CancellationToken ct)
    {
        var userIds = await Presented().Select(s => s.UserId).ToHashSetAsync(ct);
        await DropPresentedAsync(ct);
        return userIds;
    }
}
