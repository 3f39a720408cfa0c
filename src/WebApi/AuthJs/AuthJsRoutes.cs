using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;

namespace Auth.WebApi.AuthJs;

internal static class AuthJsRoutes
{
    public static void MapAuthJs(this IEndpointRouteBuilder site)
    {
        site.MapGet("csrf", (HttpContext http, CrossSiteGuard guard) => new JsonReply(new { csrfToken = guard.TokenFor(http) }));
        site.MapGet("providers", Providers);
        site.MapGet("session", SessionRoutes.ReadAsync);
        site.MapPost("session", SessionRoutes.UpdateAsync);
        site.MapPost("signout", SessionRoutes.SignOutAsync);
        site.MapPost("signin/{id}", SignInRoutes.BeginAsync);
        site.MapMethods("callback/{id}", ["GET", "HEAD", "POST"], SignInRoutes.CallbackAsync);

        site.MapGet("signin", AuthJsPages.SignIn);
        site.MapGet("signin/{id}", AuthJsPages.SignIn);
        site.MapGet("signout", AuthJsPages.SignOut);
        site.MapGet("error", AuthJsPages.Error);
        site.MapGet("verify-request", AuthJsPages.VerifyRequest);

        // The v4 client reports its errors here. Anyone can, so nothing is logged.
        site.MapPost("_log", () => Results.Ok());
    }

    private static JsonReply Providers(ProviderCatalog catalog, PublicUrl url) => new(catalog.All.ToDictionary(
        provider => provider.Id,
        provider => new { provider.Id, provider.Name, provider.Type, signinUrl = url.To($"signin/{provider.Id}"), callbackUrl = url.To($"callback/{provider.Id}") }));
}
