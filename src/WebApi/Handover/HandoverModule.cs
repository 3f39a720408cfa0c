using Auth.Application.Handover;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.WebApi.Api;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.Handover;

/// <summary>Lets a sign-in in a browser end in a bearer session, for installed and single-page applications (RFC 8252).</summary>
internal sealed class HandoverModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Settings<HandoverSettings>("Handover")
        .Services(services => services.AddScoped<HandoverFlow>().AddSingleton(built => new FormTargets([.. CallbacksOf(built).Select(SourceOf)])))
        .Api(api => api.Post<ExchangeCode>("sessions/exchange", "Exchange a code from the browser for its session", 201).Fails(ExchangeCode.Invalid))
        .Routes(site =>
        {
            site.MapGet(HandoverRequest.Route, (HttpContext http, HandoverFlow flow) => flow.OpenAsync(http));
            site.MapPost(HandoverRequest.Route, (HttpContext http, HandoverFlow flow) => flow.ConfirmAsync(http));
        })
        .Warning(services => CallbacksOf(services).Any(callback => !WebUrl.IsValid(callback) && !callback.Split(':')[0].Contains('.'))
            ? "Auth__Handover__Callbacks has a scheme that other applications may use too. Name it after your domain, such as com.example.app."
            : null);

    private static string[] CallbacksOf(IServiceProvider services) => CommaList.Split(services.GetRequiredService<HandoverSettings>().Callbacks);

    /// <summary>A content security policy has no way to write an IPv6 address.</summary>
    private static string SourceOf(string callback) => WebUrl.Parse(callback) switch
    {
        null or { HostNameType: UriHostNameType.IPv6 } => $"{callback.Split(':')[0]}:",
        { Scheme: "http", Host: "127.0.0.1" } => "http://127.0.0.1:*",
        var site => WebUrl.OriginOf(site),
    };
}
