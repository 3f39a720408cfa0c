using Auth.Infrastructure.Storage;

namespace Auth.Infrastructure.Secrets;

public sealed partial class KeyRing
{
    [Obsolete($"Use {nameof(DatabaseSetup)}.{nameof(DatabaseSetup.RunAsync)}.")]
    public Task LoadAsync(AuthDbContext db, CancellationToken ct) => DatabaseSetup.OpenKeysAsync(db, this, ct);
}
