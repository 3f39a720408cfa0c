using Auth.Application.Access;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Infrastructure.Settings;
using Auth.WebApi.Api;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Modules;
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
        .AddSingleton(built => new CookieJar(built.GetRequiredService<PublicUrl>(), built.GetRequiredService<AuthJsSettings>().Version))
        .AddSingleton<CrossSiteGuard>()
        .AddSingleton<KnownBrowsers>()
        .AddSingleton<KnownErrors>()
        .AddSingleton<SessionCookies>()
        .AddSingleton<SessionJwts>()
        .AddScoped<ICaller, HttpCaller>()
        .AddScoped<BrowserSignIn>()
        .AddScoped<BrowserSignOut>()
        .AddScoped<ChallengeCookie>()
        .AddScoped<ISignInUnderWay, ChallengeCookie>()
        .AddScoped<PageHeaders>()
        .AddScoped<PageState>();

    public static void UseHttpSurface(this WebApplication app)
    {
        var url = app.Services.GetRequiredService<PublicUrl>();
        app.UseMiddleware<FaultMiddleware>();
        if (CommaList.Split(app.Services.GetRequiredService<OriginSettings>().Cors) is { Length: > 0 } origins)
        {
            app.UseCors(cors => cors
                .WithOrigins(origins).AllowCredentials().AllowAnyHeader().AllowAnyMethod().WithExposedHeaders("Retry-After")
                .SetPreflightMaxAge(TimeSpan.FromHours(2)));
        }

        app.UseRouting();
        foreach (var middleware in app.Services.GetRequiredService<ServerModules>().All.SelectMany(module => module.Middlewares)) app.Use(middleware);

        app.MapGet("/", () => Results.Redirect(url.To("account"))).ExcludeFromDescription();
        app.MapHealth();

        var (api, site) = (app.MapGroup($"{url.BasePath}/v1"), app.MapGroup(url.BasePath).ExcludeFromDescription());
        Dictionary<string, Page> pages = [];
        MapCore(new CommandRoutes(api), site, new PageRoutes(site, pages));

        foreach (var module in app.Services.GetRequiredService<ServerModules>().All)
        {
            var (ownApi, ownSite) = (api.MapGroup("").WithMetadata(module), site.MapGroup("").WithMetadata(module));
            module.ApiMaps.ForEach(map => map(new CommandRoutes(ownApi)));
            module.PageMaps.ForEach(map => map(new PageRoutes(ownSite, pages)));
            module.RouteMaps.ForEach(map => map(ownSite));
        }

        foreach (var extension in app.Services.GetServices<ApiExtension>()) extension(new CommandRoutes(api));
        app.MapApiDocument(url);

        if (app.Services.GetRequiredService<ServerModules>().Own.Count == 0) return;
        ModuleChecks.CheckRoutes(((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>(), app.Services);
    }

    private static void MapCore(CommandRoutes api, IEndpointRouteBuilder site, PageRoutes pages)
    {
        api.MapUserApi();
        api.MapMethodApi();

        site.MapAuthJs();
        site.MapAssets();

        pages.MapSignInSteps();
        pages.MapVisitorPages();
        pages.MapAccountPages();
        pages.MapMethodPages();
    }
}
