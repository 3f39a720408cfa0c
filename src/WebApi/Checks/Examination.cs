using System.Net.Sockets;
using Auth.Application.Settings;
using Auth.Infrastructure.Storage;

namespace Auth.WebApi.Checks;

internal enum FindingStatus
{
    Ok,
    Warning,
    Failed,
}

internal sealed record Finding(string Subject, FindingStatus Status, string Message);

/// <summary>One run of <c>auth-server doctor</c>, to which each module adds its findings.</summary>
public sealed class Examination
{
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(15);

    private readonly CancellationToken _ct;

    internal Examination(IServiceProvider services, CancellationToken ct) => (Services, _ct) = (services, ct);

    /// <summary>The server's services. The database may be down, or behind this version.</summary>
    public IServiceProvider Services { get; }

    internal List<Finding> Findings { get; } = [];

    /// <summary>Only connects to the URL's host, since a request would look like a real sign-in or event.</summary>
    internal static async Task<string> ConnectAsync(string url, CancellationToken ct)
    {
        var address = new Uri(url);
        using var client = new TcpClient();
        await client.ConnectAsync(address.IdnHost, address.Port, ct);
        return $"{address.Authority} accepts connections.";
    }

    /// <summary>Reports what <paramref name="examine"/> says. If it throws or takes over 15 seconds, reports a failure with the <paramref name="fix"/>.</summary>
    public async Task TryAsync(string subject, Func<CancellationToken, Task<string>> examine, string fix)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(_ct);
        limit.CancelAfter(TimeLimit);
        try
        {
            Findings.Add(new Finding(subject, FindingStatus.Ok, await examine(limit.Token)));
        }
        catch (Exception exception)
        {
            var why = exception is OperationCanceledException ? "It did not answer in time" : DatabaseFaults.Describe(exception).TrimEnd('.');
            Findings.Add(new Finding(subject, FindingStatus.Failed, exception is SetupException ? exception.Message : $"{why}. {fix}"));
        }
    }

    /// <summary>Reports something that does not fail the run.</summary>
    public void Warn(string subject, string message) => Findings.Add(new Finding(subject, FindingStatus.Warning, message));
}
