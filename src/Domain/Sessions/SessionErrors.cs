using Auth.Domain.Results;

namespace Auth.Domain.Sessions;

/// <summary>Why no session was found.</summary>
public static class SessionErrors
{
    public static readonly Error NotSignedIn = new("unauthenticated", ErrorKind.Unauthenticated, "Sign in first.");

    public static readonly Error NotFound = new("session_not_found", ErrorKind.NotFound, "No session has that id.");
}
