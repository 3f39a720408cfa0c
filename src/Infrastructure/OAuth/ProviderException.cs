namespace Auth.Infrastructure.OAuth;

/// <summary>A provider's answer is missing or cannot be accepted. The message is the reason, for the log, and holds no token.</summary>
internal sealed class ProviderException(string reason) : Exception(reason);
