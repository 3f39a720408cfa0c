using System.Net;

namespace Auth.WebApi.Http;

/// <summary>Says whose request an application passes on. It is set on a request only once the application's key has been checked.</summary>
/// <param name="ForPages">The request is a browser's own, and its only session is the one named here.</param>
internal sealed record Relay(IPAddress? Address, string? UserAgent, bool ForPages, string? SessionHandle);
