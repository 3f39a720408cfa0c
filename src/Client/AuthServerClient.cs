using System.Globalization;
using System.Net;
using System.Net.Http.Headers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Auth.Client;

/// <summary>
/// The JSON API. A call that the server refuses throws <see cref="AuthServerException"/>. A null in a request is left out,
/// so a name is cleared with an empty text. Instances never change, and may be shared.
/// </summary>
public sealed partial class AuthServerClient
{
    internal static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    private static readonly HttpClient Shared = new(NewHandler()) { Timeout = TimeSpan.FromSeconds(30) };

    private readonly HttpClient _http;
    private readonly string _url;
    private readonly Sender _sender = new();

    /// <param name="url">Where the server is, with its base path, such as <c>https://auth.example.com/api/auth</c>.</param>
    /// <param name="http">A client of your own. It must not keep cookies, or one user's would be sent for the next.</param>
    public AuthServerClient(string url, HttpClient? http = null)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out var parsed) || parsed.Scheme is not ("http" or "https"))
        {
            throw new ArgumentException("Give the server's URL with its base path, such as http://localhost:5080/api/auth.", nameof(url));
        }

        (_url, _http) = (url.TrimEnd('/'), http ?? Shared);
    }

    private AuthServerClient(AuthServerClient other, Sender sender) => (_url, _http, _sender) = (other._url, other._http, sender);

    /// <summary>Calls as the user of this session. A missing token calls as nobody, and never with the rights of a key.</summary>
    public AuthServerClient WithToken(string? token) => new(this, _sender with { Token = token ?? "" });

    /// <summary>Calls with an API key.</summary>
    public AuthServerClient WithKey(string key) => new(this, _sender with { Key = key });

    /// <summary>Says whose request this back end passes on, for the limits and the audit log. It needs a key.</summary>
    public AuthServerClient ForVisitor(IPAddress? address, string? userAgent) => new(this, _sender with { Address = address, Agent = userAgent });

    internal static SocketsHttpHandler NewHandler() => new() { UseCookies = false, AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(2) };

    /// <summary>A URL would resolve dots to another route.</summary>
    private static string Segment(string value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is null or "" or "." or ".." ? throw new ArgumentException("This cannot be empty or dots.", name) : Uri.EscapeDataString(value);

    private static async IAsyncEnumerable<TItem> PageAsync<TPage, TItem>(
        string? after,
        Func<string?, CancellationToken, Task<TPage>> fetch,
        Func<TPage, (IReadOnlyList<TItem> Items, string? Next)> open,
        [EnumeratorCancellation] CancellationToken ct)
    {
        do
        {
            (var items, after) = open(await fetch(after, ct).ConfigureAwait(false));
            foreach (var item in items) yield return item;
        }
        while (after is not null);
    }

    private static string QueryOf(object request) => "?" + string.Join('&', JsonSerializer.SerializeToNode(request, Json)!.AsObject().Select(member =>
        $"{member.Key}={Uri.EscapeDataString(Convert.ToString(member.Value, CultureInfo.InvariantCulture)!)}"));

    private async Task<TAnswer> SendAsync<TAnswer>(HttpMethod method, string route, object? request, CancellationToken ct) =>
        await SendAsync(method, route, request, ct).ConfigureAwait(false) is { Length: > 0 } body ? JsonSerializer.Deserialize<TAnswer>(body, Json)! : default!;

    private async Task<string> SendAsync(HttpMethod method, string route, object? request, CancellationToken ct)
    {
        var isInQuery = method == HttpMethod.Get && request is not null;
        using var message = new HttpRequestMessage(method, $"{_url}/v1/{route}{(isInQuery ? QueryOf(request!) : "")}");
        if (request is not null && !isInQuery) message.Content = new StringContent(JsonSerializer.Serialize(request, Json), Encoding.UTF8, "application/json");
        _sender.AddTo(message.Headers);

        using var answer = await _http.SendAsync(message, ct).ConfigureAwait(false);
        var body = await answer.Content.ReadAsStringAsync(ct).ConfigureAwait(false);
        return answer.IsSuccessStatusCode ? body : throw AuthServerException.Of(answer, body);
    }

    private sealed record Sender(string? Token = null, string? Key = null, IPAddress? Address = null, string? Agent = null)
    {
        public void AddTo(HttpRequestHeaders headers)
        {
            if (Key is null && (Address is not null || Agent is not null)) throw new InvalidOperationException("The server believes who a visitor is only with an API key.");

            if ((Token ?? Key) is { Length: > 0 } bearer) headers.Authorization = new AuthenticationHeaderValue("Bearer", bearer);
            if (Key is not null) headers.Add("X-Auth-Key", Key);
            if (Address is not null) headers.Add("X-Auth-Client-Address", Address.ToString());
            if (Agent is not null) headers.Add("X-Auth-Client-Agent", string.Concat(Agent.Where(c => c is >= ' ' and <= '~').Take(400)));
        }
    }
}
