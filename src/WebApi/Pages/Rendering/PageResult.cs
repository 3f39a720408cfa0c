using System.Text;
using Auth.Application.Site;
using Auth.Domain.Results;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Parts;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Auth.WebApi.Pages.Rendering;

/// <summary>Answers with a page, whose <see cref="View{TModel}.Model"/> is the given one.</summary>
public sealed class PageResult<TPage>(object? model = null) : IResult
    where TPage : IComponent
{
    public Error? Error { get; init; }

    /// <summary>The error's own, or 200, unless set.</summary>
    public int? Status { get; init; }

    /// <summary>The form that failed with <see cref="Error"/>.</summary>
    public Fields? Form { get; init; }

    public async Task ExecuteAsync(HttpContext http)
    {
        var services = http.RequestServices;
        var state = services.GetRequiredService<PageState>();
        (state.Model, state.Error) = (model, Error);
        state.Typed = Form ?? (Fields.OfQuery(http.Request) is { Error: null } query ? query.Value : []);
        state.FailedAction = Form is null ? null : http.Request.Path.ToUriComponent().TrimEnd('/');
        state.CsrfToken = () => services.GetRequiredService<CrossSiteGuard>().TokenFor(http);
        state.PathAndQuery = HttpMethods.IsPost(http.Request.Method) ? null : http.Request.Path + QueryWithoutError(http.Request);

        var status = Status ?? Error?.Status() ?? StatusCodes.Status200OK;
        state.IsTranslated = !http.Request.Path.StartsWithSegments(services.GetRequiredService<PublicUrl>().PathTo("admin"));
        if (state.IsTranslated) state.Language = await http.ReadersLanguageAsync(status);

        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        Task<string> RenderAsync(Type component) =>
            renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync(component)).ToHtmlString());

        // One after the other, since each may send a query, and a request has one database context.
        foreach (var section in services.GetServices<PageSection>())
        {
            if (section.Page == typeof(TPage)) state.Sections += await RenderAsync(section.Component);
            if (section.Page == typeof(Layout)) state.Footer += await RenderAsync(section.Component);
        }

        var html = await RenderAsync(typeof(TPage));

        services.GetRequiredService<PageHeaders>().Apply(http.Response, state.WidgetSources);
        http.Response.SetRetryAfter(Error);
        await Results.Content(html, "text/html", Encoding.UTF8, status).ExecuteAsync(http);
    }

    /// <summary>Anyone can write an error into a URL, and its text must not appear in our page.</summary>
    private static QueryString QueryWithoutError(HttpRequest request) => QueryString.Create(request.Query.Where(parameter => parameter.Key is not ("error" or "code")));
}
