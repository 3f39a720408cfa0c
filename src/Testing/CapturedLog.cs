using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Auth.Testing;

/// <summary>What a server has logged.</summary>
public sealed class CapturedLog : ILoggerProvider, ILogger
{
    private readonly ConcurrentQueue<string> _lines = new();

    /// <summary>A line for each entry, with its level and any exception.</summary>
    public string Text => string.Join('\n', _lines);

    /// <summary>Lets this repository's own suite show an exception beside the test that caused it.</summary>
    internal static Action<Exception>? OnException { get; set; }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        _lines.Enqueue($"{logLevel}: {formatter(state, exception)} {exception}");
        if (exception is not null) OnException?.Invoke(exception);
    }

    void IDisposable.Dispose()
    {
        // The lines are read after the server has stopped.
    }
}
