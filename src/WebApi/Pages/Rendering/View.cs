using System.Globalization;
using Auth.Application.Sessions;
using Auth.Application.Site;
using Auth.Application.Users;
using Microsoft.AspNetCore.Components;

namespace Auth.WebApi.Pages.Rendering;

/// <summary>The base of every page and part.</summary>
public abstract class View : ComponentBase
{
    [Inject]
    public required PageState State { get; init; }

    [Inject]
    public required PublicUrl Url { get; init; }

    [Inject]
    public required CurrentSession Current { get; init; }

    /// <summary>For pages that only a signed-in user reaches.</summary>
    protected UserView Me => Current.Required.User;

    /// <summary>What modules add to this page.</summary>
    protected MarkupString Sections => new(State.Sections);

    protected string Href(string route, params (string, string?)[] query) => Url.PathTo(route, query);

    protected static string When(DateTimeOffset time) => time.UtcDateTime.ToString("d MMM yyyy, HH:mm 'UTC'", CultureInfo.InvariantCulture);

    protected static string Day(DateTimeOffset time) => time.UtcDateTime.ToString("d MMM yyyy", CultureInfo.InvariantCulture);
}

/// <summary>The base of a page that shows the answer to a query.</summary>
public abstract class View<TModel> : View
{
    protected TModel Model => (TModel)State.Model!;
}
