using Auth.Application.ApiKeys;
using Auth.Application.Sessions;
using Auth.Application.Storage;

namespace Auth.Application.Access;

public sealed partial class Authorizer
{
    [Obsolete("Take this from the server's services, which know every module.")]
    public Authorizer(ICaller caller, CurrentSession current, Lazy<IAuthDbContext> db)
        : this(caller, current, () => new StoredKeys(db.Value, TimeProvider.System), _ => Task.FromResult(current.IsRecent))
    {
    }
}
