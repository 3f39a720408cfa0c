using Auth.Application.Access;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Infrastructure.Settings;
using Auth.WebApi.Api;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.OAuth;
using Auth.WebApi.Pages.Admin;
using Auth.WebApi.Pages.Methods;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.SelfService;
using Auth.WebApi.Pages.Visitor;

namespace Auth.WebApi.Hosting;

/// <summary>Maps routes of an application's own under the JSON API. Register one as a singleton.</summary>
public delegate void ApiExtension(CommandRoutes api);

internal static class HttpSurface
{
    public static IServiceCollection AddHttpSurface(this IServiceCollection services, IConfiguration configuration) => services
        .AddSettings<AuthJsSettings>(configuration, "AuthJs")
        .AddSettings<CookieSettings>(configuration, "Cookies")
        .AddSettings<OriginSettings>(configuration, "Origins")
        .AddSettings<PageSettings>(configuration, "Pages")
        .AddSettings<ProxySettings>(configuration, "Proxies")
        .AddRouting()
        .AddCors()
        .AddHttpContextAccessor()
        .AddApiDocument()
        .AddWebEncoders()
        .AddSingleton<AuthJsReplies>()
        .AddSingleton<CallbackUrls>()
        .AddSingleton<ClientAddresses>()
        .AddSingleton<CookieJar>()
        .AddSingleton<CrossSiteGuard>()
        .AddSingleton<KnownBrowsers>()
        .AddSingleton<OAuthTrips>()
        .AddSingleton<PageHeaders>()
        .AddSingleton<SessionCookies>()
        .AddSingleton<SessionJwts>()
        .AddScoped<ICaller, HttpCaller>()
        .AddScoped<BrowserSignIn>()
        .AddScoped<BrowserSignOut>()
        .AddScoped<OAuthFlow>()
        .AddScoped<PageState>();

    public static void UseHttpSurface(this WebApplication app)
    {
        var url = app.Services.GetRequiredService<PublicUrl>();
        app.UseMiddleware<FaultMiddleware>();
        if (CommaList.Split(app.Services.GetRequiredService<OriginSettings>().Cors) is { Length: > 0 } origins)
        {
            app.UseCors(cors => cors.WithOrigins(origins).AllowCredentials().AllowAnyHeader().AllowAnyMethod().WithExposedHeaders("Retry-After"));
        }

        app.UseRouting();
        app.MapGet("/", () => Results.Redirect(url.To("account"))).ExcludeFromDescription();
        app.MapHealth();

        var api = new CommandRoutes(app.MapGroup($"{url.BasePath}/v1"));
        api.MapUserApi();
        api.MapMethodApi();
        api.MapAdminApi();
        api.MapForwardAuth();
        foreach (var extension in app.Services.GetServices<ApiExtension>()) extension(api);
        app.MapApiDocument(url);

        var site = app.MapGroup(url.BasePath).ExcludeFromDescription();
        site.MapAuthJs();
        site.MapAssets();

        var pages = new PageRoutes(site);
        pages.MapVisitorPages();
        pages.MapAccountPages();
        pages.MapMethodPages();
        pages.MapAdminPages();
    }
}
