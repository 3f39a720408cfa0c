using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.SelfService;
using Auth.WebApi.Pages.Visitor;
using MediatR;
using Microsoft.AspNetCore.Components;

namespace Auth.WebApi.Pages.Rendering;

/// <summary>Draws a page, either as asked for or again with the form that failed.</summary>
public delegate Task<IResult> Page(HttpContext http, Error? error = null, Fields? form = null);

/// <summary>Marks a page or a form with the command behind it.</summary>
internal sealed record PageCommand(Type Command);

/// <summary>Maps pages over queries, and their forms over the same commands as the JSON API.</summary>
public sealed class PageRoutes
{
    private readonly IEndpointRouteBuilder _site;
    private readonly Dictionary<string, Page> _pages;

    /// <param name="site">The routes under the base path.</param>
    /// <param name="pages">Those that the core and every module have added, by route.</param>
    internal PageRoutes(IEndpointRouteBuilder site, Dictionary<string, Page> pages) => (_site, _pages) = (site, pages);

    /// <summary>A page that was added earlier, such as <c>account/security</c>, for a form in a section of it to return to.</summary>
    public Page this[string route] => _pages.GetValueOrDefault(route) ?? throw new SetupException($"A module's form returns to the page {route}, and there is none.");

    /// <summary>A page that draws itself.</summary>
    public Page Add(string route, Page page) => Add(route, page, []);

    /// <summary>A page that is open to anyone.</summary>
    public Page Add<TPage>(string route) where TPage : IComponent =>
        Add(route, (_, error, form) => Task.FromResult<IResult>(new PageResult<TPage> { Error = error, Form = form }));

    /// <summary>A page whose model is the answer to a query, and which is open to whoever may send that query.</summary>
    public Page Add<TPage, TQuery>(string route) where TPage : IComponent where TQuery : IBaseRequest => Add(route, async (http, error, form) =>
    {
        var query = Fields.OfQuery(http.Request);
        var model = await RefusalAsync<TQuery>(http) ?? query.Error ?? await SendAsync<TQuery>(http, query.Value);
        if (model.Error is { } failed) return Refuse(http, failed);

        var current = http.RequestServices.GetRequiredService<CurrentSession>();
        if (current.Found is { } session) http.RequestServices.GetRequiredService<SessionCookies>().Refresh(http, current, session.ToView());
        return new PageResult<TPage>(model.UntypedValue) { Error = error, Form = form };
    }, [new PageCommand(typeof(TQuery))]);

    /// <summary>A page that only holds a form, and is open to whoever may send that form's command.</summary>
    public Page AddFormPage<TPage, TCommand>(string route) where TPage : IComponent => Add(route, async (http, error, form) =>
        await RefusalAsync<TCommand>(http) is { } refused && (form is null || refused != AccessErrors.SignInAgain)
            ? Refuse(http, refused)
            : new PageResult<TPage> { Error = error, Form = form });

    /// <summary>A form that leads back to a page, with the notice <c>saved</c>, <c>added</c>, <c>removed</c> or <c>done</c>.</summary>
    public void Form<TCommand>(string route, Page onError, string then, string notice) where TCommand : IBaseRequest =>
        Form<TCommand>(route, onError, (_, post) => Back(post.Http, then, notice));

    /// <summary>A form whose answer is made from the command's value.</summary>
    public void Form<TCommand>(string route, Page onError, Func<object?, PostedForm, IResult> then) where TCommand : IBaseRequest =>
        FormAsync<TCommand>(route, onError, (value, post) => Task.FromResult(then(value, post)));

    /// <summary>The same, where making the answer has to wait.</summary>
    public void FormAsync<TCommand>(string route, Page onError, Func<object?, PostedForm, Task<IResult>> then) where TCommand : IBaseRequest =>
        _site.MapPost(route, async (HttpContext http, CancellationToken ct) =>
        {
            var (guard, callbackUrls) = (http.RequestServices.GetRequiredService<CrossSiteGuard>(), http.RequestServices.GetRequiredService<CallbackUrls>());
            var form = await Fields.OfBodyAsync(http.Request);
            if (form.Error is { } unreadable) return Refuse(http, await RefusalAsync<TCommand>(http) ?? unreadable);
            if (!guard.Accepts(http.Request, form.Value)) return await onError(http, CrossSiteGuard.StaleForm, form.Value);

            var result = await SendAsync<TCommand>(http, form.Value);
            if (result.Error is not { } error) return await then(result.UntypedValue, new PostedForm(http, form.Value, callbackUrls.Of(http.Request, form.Value)));

            return ConfirmPage.IsCalledFor(error, form.Value)
                ? new PageResult<ConfirmPage>(await http.RequestServices.GetRequiredService<ISender>().Send(new GetMySignInMethods(), ct)) { Error = error, Form = form.Value }
                : await onError(http, error, form.Value);
        }).WithMetadata(new PageCommand(typeof(TCommand)));

    /// <summary>Redirects to a page with a notice. Its route may hold <c>{id}</c>, which is taken from the form's own.</summary>
    public static IResult Back(HttpContext http, string route, string notice) => Results.Redirect(http.RequestServices.GetRequiredService<PublicUrl>()
        .To(route.Replace("{id}", Uri.EscapeDataString($"{http.Request.RouteValues["id"]}"), StringComparison.Ordinal), ("done", notice)));

    private Page Add(string route, Page page, object[] metadata)
    {
        _site.MapMethods(route, ["GET", "HEAD"], (HttpContext http, CancellationToken _) => page(http)).WithMetadata(metadata);
        return _pages[route] = page;
    }

    private static async Task<Result> SendAsync<TRequest>(HttpContext http, Fields fields) where TRequest : IBaseRequest
    {
        if (await RefusalAsync<TRequest>(http) is { } refused) return refused;

        var request = CommandBinder<TRequest>.FromFields(fields, http.Request);
        return request.Error ?? (Result)(await http.RequestServices.GetRequiredService<ISender>().Send((object)request.Value, http.RequestAborted))!;
    }

    /// <summary>Asked before any input is judged, so that a stranger learns nothing from the verdict.</summary>
    private static ValueTask<Error?> RefusalAsync<TRequest>(HttpContext http) =>
        http.RequestServices.GetRequiredService<Authorizer>().CheckAsync<TRequest>(http.RequestAborted);

    private static IResult Refuse(HttpContext http, Error error)
    {
        if (error != SessionErrors.NotSignedIn && error != AccessErrors.SignInAgain) return MessagePage.For(error);

        var url = http.RequestServices.GetRequiredService<PublicUrl>();
        var here = HttpMethods.IsPost(http.Request.Method) ? url.PathTo("account") : http.Request.Path + http.Request.QueryString;
        if (http.RequestServices.GetRequiredService<CallbackUrls>().Resolve(here) == url.Origin) here = url.PathTo("account");
        return Results.Redirect(url.To("signin", ("callbackUrl", here), ("error", error == AccessErrors.SignInAgain ? "SessionRequired" : null)));
    }
}
