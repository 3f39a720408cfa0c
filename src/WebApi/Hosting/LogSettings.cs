using Auth.Application.Settings;

namespace Auth.WebApi.Hosting;

/// <summary>How each line of the log is written.</summary>
public enum LogFormat
{
    Text,
    Json,
}

/// <summary>The section <c>Auth__Log</c>.</summary>
public sealed class LogSettings : ISettings
{
    public LogFormat Format { get; init; } = LogFormat.Text;

    public IEnumerable<string> Problems() => [];
}
