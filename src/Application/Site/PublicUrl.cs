namespace Auth.Application.Site;

/// <summary>Where users reach the server. Every link and redirect is built from this, never from a request's headers.</summary>
/// <param name="findOrigin">Called late, because a server told to listen on port 0 learns its address only once it runs.</param>
public sealed class PublicUrl(Func<string> findOrigin, string basePath, bool isHttps)
{
    public string Origin => field ??= findOrigin();

    /// <summary>Empty, or a path with a slash at its start only.</summary>
    public string BasePath => basePath;

    /// <summary>The origin with the base path. Access tokens and hand-overs name it as their issuer.</summary>
    internal string Base => Origin + BasePath;

    public bool IsHttps => isHttps;

    public bool LiesUnder(string domain) => $".{new Uri(Origin).IdnHost}".EndsWith($".{domain.TrimStart('.')}", StringComparison.OrdinalIgnoreCase);

    /// <summary>The absolute URL of a route under the base path. Null parameters are left out.</summary>
    public string To(string route, params (string Name, string? Value)[] query) => Origin + PathTo(route, query);

    public string PathTo(string route, params (string Name, string? Value)[] query) => WithQuery($"{BasePath}/{route}", query);

    public static string WithQuery(string url, params (string Name, string? Value)[] query)
    {
        var pairs = string.Join('&', query.Where(p => p.Value is not null).Select(p => $"{p.Name}={Uri.EscapeDataString(p.Value!)}"));
        return pairs.Length == 0 ? url : url + (url.Contains('?') ? '&' : '?') + pairs;
    }
}
