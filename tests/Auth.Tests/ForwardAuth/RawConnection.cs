using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Auth.Tests.ForwardAuth;

/// <summary>One connection that sends paths and header lines as they are written, which <see cref="HttpClient"/> does not.</summary>
internal sealed class RawConnection : IDisposable
{
    /// <summary>On loopback, but not the IP address that the server trusts as a proxy.</summary>
    public const string ClientAddress = "127.0.0.2";

    private readonly TcpClient _client = new(new IPEndPoint(IPAddress.Parse(ClientAddress), 0));
    private readonly StreamReader _reader;
    private readonly string[] _commonLines;

    public RawConnection(ProtectedSite site, TestClient? browser = null)
    {
        _client.Connect(IPAddress.Loopback, site.Port);
        _reader = new StreamReader(_client.GetStream(), Encoding.Latin1);
        var host = $"Host: 127.0.0.1:{site.Port}";
        _commonLines = browser is null ? [host] : [host, $"Cookie: {browser.CookieHeader()}"];
    }

    public Task<Reply> GetAsync(string path, params string[] lines) => SendAsync($"GET {path}", lines, "");

    public Task<Reply> PostAsync(string path, string json, params string[] lines) =>
        SendAsync($"POST {path}", [.. lines, "Content-Type: application/json", $"Content-Length: {json.Length}"], json);

    public void Dispose()
    {
        _reader.Dispose();
        _client.Dispose();
    }

    private async Task<Reply> SendAsync(string request, string[] lines, string body)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        var text = string.Join("\r\n", [$"{request} HTTP/1.1", .. _commonLines, .. lines, "", body]);
        await _client.GetStream().WriteAsync(Encoding.Latin1.GetBytes(text), limit.Token);

        var statusLine = await _reader.ReadLineAsync(limit.Token) ?? throw new IOException("The proxy closed the connection.");
        Dictionary<string, string[]> headers = new(StringComparer.OrdinalIgnoreCase);
        while ((await _reader.ReadLineAsync(limit.Token))?.Split(':', 2) is [var name, var value]) headers[name] = [value.Trim()];

        var answer = headers.TryGetValue("Content-Length", out var length)
            ? await ReadAsync(int.Parse(length[0], CultureInfo.InvariantCulture), limit.Token)
            : await ReadChunksAsync(limit.Token);
        return new Reply(int.Parse(statusLine.Split(' ')[1], CultureInfo.InvariantCulture), answer, headers, []);
    }

    private async Task<string> ReadChunksAsync(CancellationToken ct)
    {
        var chunk = await ReadAsync(Convert.ToInt32(await _reader.ReadLineAsync(ct), 16), ct);
        await _reader.ReadLineAsync(ct);
        return chunk.Length == 0 ? "" : chunk + await ReadChunksAsync(ct);
    }

    private async Task<string> ReadAsync(int length, CancellationToken ct)
    {
        var buffer = new char[length];
        if (length > 0) await _reader.ReadBlockAsync(buffer, ct);
        return new string(buffer);
    }
}
