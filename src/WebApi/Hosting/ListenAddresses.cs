using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Infrastructure.Settings;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace Auth.WebApi.Hosting;

/// <summary>Where the server listens, and the public URL that follows from it unless one is set.</summary>
internal sealed class ListenAddresses
{
    private const string DefaultBasePath = "/api/auth";

    private readonly Uri? _publicUrl;

    public ListenAddresses(IConfiguration configuration)
    {
        Urls = (configuration.ReadVariable("urls", "ASPNETCORE_URLS") ?? "http://localhost:5080")
            .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (Urls.Length == 0 || !Urls.All(url => url.StartsWith("http://", StringComparison.Ordinal) && WebUrl.Parse(Wildcard(url))?.AbsolutePath == "/"))
        {
            throw new SetupException("ASPNETCORE_URLS (or --urls) must be written like http://localhost:5080. For https, put a proxy in front.");
        }

        _publicUrl = ReadPublicUrl(configuration);
        if (_publicUrl is null) RefuseBeyondLoopback(Urls);
    }

    public string[] Urls { get; }

    public PublicUrl ToPublicUrl(IServiceProvider services) =>
        PublicUrlOf(_publicUrl, () => Bound(services).FirstOrDefault() ?? Urls[0], listensOnHttps: false);

    public static Uri? ReadPublicUrl(IConfiguration configuration)
    {
        if (configuration.ReadVariable("AUTH_URL", "NEXTAUTH_URL") is not { } text) return null;

        return WebUrl.Parse(text) is { Query: "", Fragment: "" } url && IsPlainPath(url.AbsolutePath)
            ? url
            : throw new SetupException("AUTH_URL must be written like https://app.example.com or https://app.example.com/api/auth.");
    }

    /// <param name="listening">The address that stands in for a URL that is not configured.</param>
    public static PublicUrl PublicUrlOf(Uri? configured, Func<string> listening, bool listensOnHttps) => new(
        () => WebUrl.OriginOf(configured ?? new Uri(listening())),
        configured?.AbsolutePath.TrimEnd('/') is { Length: > 0 } path ? path : DefaultBasePath,
        isHttps: configured is null ? listensOnHttps : configured.Scheme == "https");

    public static void RefuseBeyondLoopback(IEnumerable<string> urls)
    {
        if (urls.All(url => WebUrl.Parse(Wildcard(url))?.IsLoopback == true)) return;
        throw new SetupException("AUTH_URL is required when the server listens on anything but localhost. Set it to the public URL, such as https://app.example.com.");
    }

    public static ICollection<string> Bound(IServiceProvider services) =>
        services.GetRequiredService<IServer>().Features.Get<IServerAddressesFeature>()?.Addresses ?? [];

    private static bool IsPlainPath(string path) => path.All(c => char.IsAsciiLetterOrDigit(c) || "/-_.~".Contains(c)) && !path.Contains("//");

    private static string Wildcard(string url) => url.Replace("://+", "://0.0.0.0").Replace("://*", "://0.0.0.0");
}
