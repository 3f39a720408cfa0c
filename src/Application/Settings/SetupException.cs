namespace Auth.Application.Settings;

/// <summary>An operator's mistake. The message is one line that says how to fix it, and is shown without a stack trace.</summary>
public sealed class SetupException(string message) : Exception(message);
