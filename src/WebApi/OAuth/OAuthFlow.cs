using Auth.Application.Accounts;
using Auth.Application.OAuth;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Domain.Text;
using Auth.Domain.Tokens;
using Auth.Infrastructure.OAuth;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Rendering;
using MediatR;

namespace Auth.WebApi.OAuth;

/// <summary>A browser's way to a provider and back.</summary>
internal sealed partial class OAuthFlow(
    IEnumerable<OAuthClient> clients,
    OAuthTrips trips,
    BrowserSignIn browser,
    AuthJsReplies replies,
    CallbackUrls callbackUrls,
    CurrentSession current,
    ISender sender,
    PublicUrl url,
    ILogger<OAuthFlow> logger) : SignInFlow
{
    // Auth.js passes on any parameter, even redirect_uri and scope.
    private static readonly string[] AllowedParameters = ["prompt", "login_hint", "domain_hint", "screen_hint", "hd", "ui_locales", "display"];

    // The room that a visitor's words may take in a redirect, once they are escaped.
    private const int MaxWishesLength = 1024;

    // The longest answer that a redirect carries on, by what its parameters may hold.
    private static readonly (string Name, int MaxLength)[] AnswerParameters = [("code", 4096), ("state", 64), ("iss", 256), ("error", 64), ("user", 1024)];

    public override async Task<IResult> BeginAsync(PostedForm post, SignInProvider listing)
    {
        var (http, client, trip) = (post.Http, ClientFor(listing), trips.New(listing.Id, post.CallbackUrl));
        try
        {
            var checks = OAuthChecks.From(trip.Seed, client.Provider.Settings);
            var target = await client.AuthorizationUrlAsync(RedirectUri(listing), checks, WishesOf(http.Request), http.RequestAborted);
            trips.Keep(http, trip);
            return AuthJsReplies.Redirect(http, target);
        }
        catch (ProviderException failed)
        {
            LogFailed(listing.Id, failed.Message);
            return replies.Refuse(post, SignInErrors.ProviderUnavailable, listing.Type);
        }
    }

    public override async Task<IResult> CallbackAsync(HttpContext http, SignInProvider listing)
    {
        if (HttpMethods.IsHead(http.Request.Method)) return await WrongMethod(http);
        if (HttpMethods.IsPost(http.Request.Method)) return await RepeatAsGetAsync(http, listing);

        var (client, answer) = (ClientFor(listing), Fields.OfQuery(http.Request) is { Error: null } query ? query.Value : []);
        var trip = trips.Of(http.Request).FirstOrDefault(trip => trip.Provider == listing.Id && IsAnswerTo(trip, answer, client));
        var post = new PostedForm(http, [], callbackUrls.Resolve(trip?.Destination ?? callbackUrls.Of(http.Request)));

        var profile = await RedeemAsync(client, trip, answer, http.RequestAborted);
        if (profile is not null) trips.End(http, trip!);
        if (profile is not null && await current.FindAsync(http.RequestAborted) is not null)
        {
            var linked = await sender.Send(new LinkAccount(profile), http.RequestAborted);
            if (linked.Error is { } error) return replies.Refuse(post, error, listing.Type);
            if (linked.Value) return Results.Redirect(post.CallbackUrl);
        }

        return await browser.SendAsync(post, new SignInWithOAuth(listing.Id, profile), listing.Type);
    }

    /// <summary>Where a provider cannot return a state, the newest trip is tried, and its verifier or nonce decides.</summary>
    private static bool IsAnswerTo(OAuthTrip trip, Fields answer, OAuthClient client) =>
        OAuthChecks.From(trip.Seed, client.Provider.Settings).ExpectedState is not { } state || RandomToken.AreEqual(state, answer.Find("state") ?? "");

    private static IEnumerable<(string, string?)> WishesOf(HttpRequest request)
    {
        var room = MaxWishesLength;
        foreach (var name in AllowedParameters)
        {
            var wish = UnicodeText.Tidy(request.Query[name].FirstOrDefault(), 256);
            if (wish is not null && (room -= Uri.EscapeDataString(wish).Length) >= 0) yield return (name, wish);
        }
    }

    private async Task<ExternalSignIn?> RedeemAsync(OAuthClient client, OAuthTrip? trip, Fields answer, CancellationToken ct)
    {
        try
        {
            if (trip is null) throw new ProviderException("The callback's state parameter matches no sign-in that this browser began in the last 15 minutes.");

            var read = new OAuthAnswer(answer.Find("code"), answer.Find("iss"), answer.Find("error"), answer.Find("user"));
            return await client.RedeemAsync(read, RedirectUri(client.Provider.Listing), OAuthChecks.From(trip.Seed, client.Provider.Settings), ct);
        }
        catch (ProviderException failed)
        {
            LogFailed(client.Provider.Id, failed.Message);
            return null;
        }
    }

    /// <summary>A POST from the provider's site brings none of our cookies, the session's included. The GET that follows brings them all.</summary>
    private async Task<IResult> RepeatAsGetAsync(HttpContext http, SignInProvider listing)
    {
        var form = await Fields.OfBodyAsync(http.Request);
        if (form.Error is { } unreadable) return replies.Fault(http, unreadable);

        // Dropping an issuer or an error would turn a refusal into an answer, so what is too long is replaced instead.
        var answer =
            from parameter in AnswerParameters
            let value = form.Value.Find(parameter.Name)
            where value is not null
            select (parameter.Name, Uri.EscapeDataString(value).Length <= parameter.MaxLength ? value : "too-long");
        http.Response.Headers.Location = url.To($"callback/{listing.Id}", [.. answer]);
        return Results.StatusCode(StatusCodes.Status303SeeOther);
    }

    private OAuthClient ClientFor(SignInProvider listing) => clients.Single(client => client.Provider.Id == listing.Id);

    private string RedirectUri(SignInProvider listing) => url.To($"callback/{listing.Id}");

    [LoggerMessage(LogLevel.Warning, "A sign-in with {Provider} failed: {Reason}")]
    private partial void LogFailed(string provider, string reason);
}
