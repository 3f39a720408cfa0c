using Auth.Application.Users;
using Auth.Infrastructure.Import.Systems;
using Auth.Infrastructure.Secrets;

namespace Auth.Infrastructure.Import;

/// <summary>What an import needs to know of the server that it runs in.</summary>
internal sealed record ImportContext(IReadOnlyList<SourceSystem> Systems, DeclaredFields Fields, Func<string, bool> IsProvider, KeyRing? Keys);
