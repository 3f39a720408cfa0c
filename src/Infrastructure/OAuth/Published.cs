namespace Auth.Infrastructure.OAuth;

/// <summary>A document that a provider publishes. Callers share one fetch, and an old copy serves for a while if the provider is down.</summary>
internal sealed class Published<T>(Func<Task<T>> fetch, TimeProvider clock)
    where T : class
{
    private static readonly TimeSpan Fresh = TimeSpan.FromHours(1);
    private static readonly TimeSpan Usable = TimeSpan.FromDays(1);

    private readonly Lock _lock = new();
    private Task<T>? _fetching;
    private Copy? _copy;

    public async Task<T> GetAsync(CancellationToken ct)
    {
        var copy = _copy;
        var age = clock.GetUtcNow() - copy?.FetchedAt;
        try
        {
            return age < Fresh ? copy!.Document : await FetchAgainAsync(ct);
        }
        catch (ProviderException) when (age < Usable)
        {
            return copy!.Document;
        }
    }

    public Task<T> FetchAgainAsync(CancellationToken ct)
    {
        lock (_lock)
        {
            if (_fetching?.IsCompleted != false) _fetching = FetchAsync();
            return _fetching.WaitAsync(ct);
        }
    }

    private async Task<T> FetchAsync() => (_copy = new Copy(await fetch(), clock.GetUtcNow())).Document;

    private sealed record Copy(T Document, DateTimeOffset FetchedAt);
}
