using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Auth.Application.Passwords;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.Breaches;

/// <summary>The range protocol of Pwned Passwords, by which only the first five characters of a password's SHA-1 leave the server.</summary>
internal sealed partial class PwnedPasswords(BreachSettings settings, ILogger<PwnedPasswords> logger) : IPasswordScreen, IDisposable
{
    private const int PrefixLength = 5;

    private readonly HttpClient _http = new(new SocketsHttpHandler { UseCookies = false, MaxConnectionsPerServer = 32, PooledConnectionLifetime = TimeSpan.FromMinutes(2) })
    {
        Timeout = settings.Timeout,
        MaxResponseContentBufferSize = 1 << 20,
        DefaultRequestHeaders = { { "User-Agent", "auth-server" } },
    };

    [SuppressMessage("Security", "CA5350", Justification = "The protocol names SHA-1, and nothing is protected by it.")]
    public async Task<string?> FindProblemAsync(string password, CancellationToken ct)
    {
        if (!settings.Enabled) return null;

        var hash = Convert.ToHexString(SHA1.HashData(Encoding.UTF8.GetBytes(password)));
        var range = await ReadRangeAsync(hash[..PrefixLength], ct);

        // Padding has a count of zero.
        return range.Any(line => line.Groups["suffix"].Value.Equals(hash[PrefixLength..], StringComparison.OrdinalIgnoreCase) && line.Groups["count"].ValueSpan.ContainsAnyExcept('0'))
            ? "This password has appeared in a data breach. Choose another one."
            : null;
    }

    public void Dispose() => _http.Dispose();

    private async Task<IEnumerable<Match>> ReadRangeAsync(string prefix, CancellationToken ct)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{settings.Url.TrimEnd('/')}/{prefix}");
        if (settings.Padding) request.Headers.Add("Add-Padding", "true");
        try
        {
            using var response = await _http.SendAsync(request, ct);
            var lines = Line().Matches(Encoding.ASCII.GetString(await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(ct)));
            if (lines.Count == 0) LogOutage("Its answer is not a list of hashes. Check Auth__BreachedPasswords__Url.");
            return lines;
        }
        catch (Exception exception) when (exception is HttpRequestException or OperationCanceledException && !ct.IsCancellationRequested)
        {
            LogOutage(exception.Message);
            return [];
        }
    }

    [GeneratedRegex("(?<suffix>[0-9A-Fa-f]{35}):(?<count>[0-9]+)")]
    private static partial Regex Line();

    [LoggerMessage(LogLevel.Warning, "The service for breached passwords failed, so a new password was checked only against the built-in list. {Reason}")]
    private partial void LogOutage(string reason);
}
