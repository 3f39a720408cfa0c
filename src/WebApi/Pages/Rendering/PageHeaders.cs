using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.WebApi.Http;

namespace Auth.WebApi.Pages.Rendering;

internal sealed class PageHeaders(BrandSettings brand, OriginSettings origins, ProviderCatalog providers, IEnumerable<FormTargets> modules)
{
    /// <param name="widgets">Each source with a space before it.</param>
    private string Policy(string widgets) => string.Join("; ",
        "default-src 'none'",
        $"style-src 'self'{widgets}",
        $"script-src 'self'{widgets}",
        $"connect-src 'self'{widgets}{(widgets == "" ? "" : $"; frame-src{widgets}")}",
        $"img-src 'self' data: {(WebUrl.Parse(brand.LogoUrl) is { } logo ? WebUrl.OriginOf(logo) : "")}".Trim(),

        // Browsers apply this to every redirect that follows a form, and an OAuth provider may send one on to any host.
        $"form-action 'self' {string.Join(' ', CommaList.Split(origins.Callbacks).Union(providers.All.SelectMany(p => p.FormTargets)).Union(modules.SelectMany(m => m.Sources)))}".Trim(),
        "base-uri 'none'",
        "frame-ancestors 'none'");

    public void Apply(HttpResponse response, IEnumerable<string> widgetSources)
    {
        response.Headers.ContentSecurityPolicy = Policy(string.Concat(widgetSources.Select(source => $" {source}")));
        response.Headers.XFrameOptions = "DENY";

        // The URL of a mailed link's page holds its token.
        response.Headers["Referrer-Policy"] = "no-referrer";
    }
}
