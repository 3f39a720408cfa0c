using Auth.Application.Sessions;

namespace Auth.Infrastructure.Sessions;

/// <summary>A request that waits to hear of its session. It resumes on another thread, so it never holds up the query.</summary>
internal sealed class SessionCheck(string key) : TaskCompletionSource<StoredSession?>(TaskCreationOptions.RunContinuationsAsynchronously)
{
    public string Key => key;
}
