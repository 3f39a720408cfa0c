using Auth.Application.Access;
using Auth.Domain.Sessions;

namespace Auth.Application.Applications;

/// <summary>Something that an application does for one of its users.</summary>
[RequiresScope(KeyHolder.ApplicationScope)]
internal abstract record ApplicationCommand;

/// <summary>A user as the application knows them.</summary>
/// <param name="Account">The provider and its id, for a user whose id Auth.js makes up anew at every sign-in. A ban follows it.</param>
internal sealed record ApplicationUser(string Id, string? Email = null, string? Name = null, string? Image = null, string? Account = null);

/// <summary>The application's side of a session.</summary>
/// <param name="Handle">Names the session. It signs nobody in without the application's key or secret.</param>
/// <param name="MaxAge">The seconds for which the application's cookie outlives its last use.</param>
internal sealed record SessionTerms(string Handle, long MaxAge)
{
    private const long Longest = 100L * 366 * 24 * 60 * 60;

    public Delegation ToDelegation() => new(new SessionHandle(Handle), TimeSpan.FromSeconds(Math.Min(MaxAge, Longest)));
}
