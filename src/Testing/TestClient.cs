using System.Collections.Concurrent;
using System.Net.Http.Json;
using Auth.Infrastructure.Sessions;
using Microsoft.Net.Http.Headers;

namespace Auth.Testing;

/// <summary>An HTTP client that keeps cookies in plain sight and follows no redirect. Paths are relative to the base path.</summary>
public sealed class TestClient(string baseUrl)
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseCookies = false, AllowAutoRedirect = false, UseProxy = false });

    /// <summary>Change it to take the same browser to another instance.</summary>
    public string BaseUrl { get; set; } = baseUrl;

    /// <summary>The user that <see cref="TestAuthServer"/> signed this client in as.</summary>
    public TestUser User { get => field ?? throw new InvalidOperationException("The test server did not sign this client in."); internal init; }

    /// <summary>A session's token or an API key, sent with every request.</summary>
    public string? Bearer { get; set; }

    /// <summary>By name, with values as they travel. Expiry is ignored, so that only the server's judgement is tested.</summary>
    public ConcurrentDictionary<string, string> Cookies { get; } = new();

    /// <summary>Sent with every request.</summary>
    public Dictionary<string, string> Headers { get; } = [];

    /// <summary>Sees every answer, so that the server's own suite can hold each against the API's document.</summary>
    internal static Action<string, Uri, Reply>? Witness { get; set; }

    /// <summary>Sends a GET.</summary>
    public Task<Reply> GetAsync(string path) => SendAsync("GET", path);

    /// <summary>Sends a POST, with the object as its JSON body.</summary>
    public Task<Reply> PostAsync(string path, object? json = null) => SendAsync("POST", path, json);

    /// <summary>Sends a PUT, with the object as its JSON body.</summary>
    public Task<Reply> PutAsync(string path, object? json = null) => SendAsync("PUT", path, json);

    /// <summary>Sends a PATCH, with the object as its JSON body.</summary>
    public Task<Reply> PatchAsync(string path, object? json = null) => SendAsync("PATCH", path, json);

    /// <summary>Sends a DELETE, with the object as its JSON body.</summary>
    public Task<Reply> DeleteAsync(string path, object? json = null) => SendAsync("DELETE", path, json);

    /// <summary>Signs in through the JSON API.</summary>
    public Task<Reply> SignInAsync(string login, string password, string? code = null) => PostAsync("v1/sessions", new { login, password, code });

    /// <summary>Signs in through Auth.js's route, as that client would. <see cref="AuthJsVersion.Auto"/> is a plain form.</summary>
    public Task<Reply> SignInByFormAsync(TestUser user, AuthJsVersion client = AuthJsVersion.Auto) =>
        PostFormAsync("callback/credentials", new { email = user.Email, password = user.Password }, client);

    /// <summary>Posts the object's properties as a form, with a CSRF token unless it has one.</summary>
    public async Task<Reply> PostFormAsync(string path, object? fields = null, AuthJsVersion client = AuthJsVersion.Auto)
    {
        var form = (fields?.GetType().GetProperties() ?? []).ToDictionary(p => p.Name, p => p.GetValue(fields)?.ToString());
        if (!form.ContainsKey("csrfToken")) form["csrfToken"] = (await GetAsync("csrf"))["csrfToken"];
        if (client == AuthJsVersion.V4) form["json"] = "true";

        using var content = new FormUrlEncodedContent(form.Where(field => field.Value is not null));
        if (client == AuthJsVersion.V5) content.Headers.Add("X-Auth-Return-Redirect", "1");
        return await SendAsync("POST", path, content);
    }

    /// <summary>The id of the user that Auth.js's session route reports, or null.</summary>
    public async Task<string?> WhoAmIAsync() => (string?)(await GetAsync("session")).ShouldBe(200).Json?["user"]?["id"];

    /// <summary>Sends any request. A body that is an <see cref="HttpContent"/> goes as it is, and any other as JSON.</summary>
    public async Task<Reply> SendAsync(string method, string path, object? body = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), new Uri(new Uri($"{BaseUrl}/"), path));
        request.Content = body as HttpContent ?? (body is null ? null : JsonContent.Create(body));
        if (Bearer is not null) request.Headers.TryAddWithoutValidation("Authorization", $"Bearer {Bearer}");
        if (!Cookies.IsEmpty) request.Headers.TryAddWithoutValidation("Cookie", string.Join("; ", Cookies.Select(c => $"{c.Key}={c.Value}")));
        foreach (var (name, value) in Headers) request.Headers.TryAddWithoutValidation(name, value);

        using var response = await Http.SendAsync(request);
        var headers = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToArray(), StringComparer.OrdinalIgnoreCase);
        var cookies = SetCookieHeaderValue.ParseList(headers.GetValueOrDefault("Set-Cookie"));
        foreach (var cookie in cookies)
        {
            if (cookie.Value.Length == 0) Cookies.TryRemove(cookie.Name.Value!, out _);
            else Cookies[cookie.Name.Value!] = cookie.Value.Value!;
        }

        var reply = new Reply((int)response.StatusCode, await response.Content.ReadAsStringAsync(), headers, cookies);
        Witness?.Invoke(method, request.RequestUri!, reply);
        return reply;
    }
}
