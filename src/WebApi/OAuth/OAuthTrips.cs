using System.Globalization;
using System.Security.Cryptography;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Application.Storage;
using Auth.Domain.Tokens;
using Auth.WebApi.Cookies;

namespace Auth.WebApi.OAuth;

/// <summary>One browser's trip to one provider.</summary>
internal sealed record OAuthTrip(string Provider, string Seed, long EndsAt, string Destination)
{
    public const int NameLength = 8;

    public string Name => RandomToken.Hash(Seed)[..NameLength];

    public override string ToString() => $"{Provider} {Seed} {EndsAt} {Destination}";
}

/// <summary>Keeps each trip in a sealed cookie of its own, so that every tab has its destination and no URL grows with it.</summary>
internal sealed class OAuthTrips(CookieJar jar, ISecretBox box, PublicUrl url, TimeProvider clock) : ISignInUnderWay
{
    private const string Purpose = "oauth-trip";

    // A proxy refuses a browser whose cookies outgrow its buffer, so older trips make room. Two of the longest fit.
    private const int MaxBytes = 6144;
    private const int MaxTrips = 8;

    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(15);

    private string Prefix => jar.SecureName("auth.oauth.");

    private string Path => $"{url.BasePath}/";

    public OAuthTrip New(string provider, string destination) =>
        new(provider, RandomToken.Create(), (clock.GetUtcNow() + Lifetime).ToUnixTimeMilliseconds(), destination);

    public void Keep(HttpContext http, OAuthTrip trip)
    {
        var value = box.Seal(trip.ToString(), Purpose);
        var bytes = value.Length;
        foreach (var (index, held) in Held(http.Request).Index())
        {
            if (held.Trip is null || index + 1 >= MaxTrips || (bytes += held.Bytes) > MaxBytes) jar.Delete(http.Response, held.Cookie, path: Path);
        }

        jar.Set(http.Response, Prefix + trip.Name, value, clock.GetUtcNow() + Lifetime, path: Path);
    }

    /// <summary>The trips that this browser has under way, newest first.</summary>
    public IEnumerable<OAuthTrip> Of(HttpRequest request) => Held(request).Select(held => held.Trip).OfType<OAuthTrip>();

    public void End(HttpContext http, OAuthTrip trip) => jar.Delete(http.Response, Prefix + trip.Name, path: Path);

    public Task AbandonAsync(HttpContext http)
    {
        foreach (var trip in Of(http.Request)) End(http, trip);
        return Task.CompletedTask;
    }

    private IEnumerable<(string Cookie, int Bytes, OAuthTrip? Trip)> Held(HttpRequest request) => CookieJar.StartingWith(request, Prefix)
        .Where(cookie => cookie.Name[Prefix.Length..] is { Length: OAuthTrip.NameLength } name && SignInProvider.IsValidId(name))
        .Take(2 * MaxTrips)
        .Select(cookie => (cookie.Name, cookie.Value.Length, Trip: Open(cookie.Value)))
        .OrderByDescending(held => held.Trip?.EndsAt);

    private OAuthTrip? Open(string value)
    {
        try
        {
            var parts = box.Open(value, Purpose).Split(' ', 4);
            var trip = new OAuthTrip(parts[0], parts[1], long.Parse(parts[2], CultureInfo.InvariantCulture), parts[3]);
            return trip.EndsAt > clock.GetUtcNow().ToUnixTimeMilliseconds() ? trip : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
