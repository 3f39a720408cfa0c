using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.SelfService;
using Auth.WebApi.Pages.Visitor;
using MediatR;
using Microsoft.AspNetCore.Components;

namespace Auth.WebApi.Pages.Rendering;

/// <summary>Draws a page, either as asked for or again with the form that failed.</summary>
internal delegate Task<IResult> Page(HttpContext http, Error? error = null, Fields? form = null);

/// <summary>Maps pages over queries, and their forms over the same commands as the JSON API.</summary>
internal sealed class PageRoutes(IEndpointRouteBuilder site)
{
    public Page Add(string route, Page page)
    {
        site.MapMethods(route, ["GET", "HEAD"], (HttpContext http, CancellationToken _) => page(http));
        return page;
    }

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
    });

    /// <summary>A page that only holds a form, and is open to whoever may send that form's command.</summary>
    public Page AddFormPage<TPage, TCommand>(string route) where TPage : IComponent => Add(route, async (http, error, form) =>
        await RefusalAsync<TCommand>(http) is { } refused && (form is null || refused != AccessErrors.SignInAgain)
            ? Refuse(http, refused)
            : new PageResult<TPage> { Error = error, Form = form });

    /// <summary>A form that leads back to a page, with one of <see cref="Notices"/>.</summary>
    public void Form<TCommand>(string route, Page onError, string then, string notice) where TCommand : IBaseRequest =>
        Form<TCommand>(route, onError, (_, post) => Back(post.Http, then, notice));

    public void Form<TCommand>(string route, Page onError, Func<object?, AuthJsPost, IResult> then) where TCommand : IBaseRequest =>
        FormAsync<TCommand>(route, onError, (value, post) => Task.FromResult(then(value, post)));

    public void FormAsync<TCommand>(string route, Page onError, Func<object?, AuthJsPost, Task<IResult>> then) where TCommand : IBaseRequest =>
        site.MapPost(route, async (HttpContext http, CrossSiteGuard guard, CallbackUrls callbackUrls) =>
        {
            var form = await Fields.OfBodyAsync(http.Request);
            if (form.Error is { } unreadable) return Refuse(http, await RefusalAsync<TCommand>(http) ?? unreadable);
            if (!guard.Accepts(http.Request, form.Value)) return await onError(http, CrossSiteGuard.StaleForm, form.Value);

            var result = await SendAsync<TCommand>(http, form.Value);
            if (result.Error is not { } error) return await then(result.UntypedValue, new AuthJsPost(http, form.Value, callbackUrls.Of(http.Request, form.Value)));

            return ConfirmPage.IsCalledFor(error, form.Value)
                ? new PageResult<ConfirmPage>(await http.RequestServices.GetRequiredService<ISender>().Send(new GetMySignInMethods())) { Error = error, Form = form.Value }
                : await onError(http, error, form.Value);
        });

    /// <param name="route">May hold <c>{id}</c>, which is taken from the form's own route.</param>
    public static IResult Back(HttpContext http, string route, string notice) => Results.Redirect(http.RequestServices.GetRequiredService<PublicUrl>()
        .To(route.Replace("{id}", Uri.EscapeDataString($"{http.Request.RouteValues["id"]}"), StringComparison.Ordinal), ("done", notice)));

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
