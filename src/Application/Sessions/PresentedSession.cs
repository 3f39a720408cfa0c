using Auth.Domain.Sessions;

namespace Auth.Application.Sessions;

/// <summary>A session that a request claims to hold.</summary>
/// <param name="ImportedUserId">The subject of a JWT that has no handle, because the old system made it.</param>
public record PresentedSession(SessionHandle Handle, string? ImportedUserId = null)
{
    /// <summary>An application has shown its key with this handle.</summary>
    internal bool IsRelayed { get; init; }
}
