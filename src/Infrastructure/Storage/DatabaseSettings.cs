using Auth.Application.Settings;

namespace Auth.Infrastructure.Storage;

/// <summary>The section <c>Auth__Database</c>.</summary>
public sealed class DatabaseSettings : ISettings
{
    public bool MigrateAtStart { get; init; } = true;

    public IEnumerable<string> Problems() => [];
}
