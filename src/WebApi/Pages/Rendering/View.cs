using System.Globalization;
using System.Net;
using System.Text.Encodings.Web;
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

    /// <summary>An English text in the reader's language, with a value for each placeholder such as <c>{{name}}</c>, in their order.</summary>
    protected string T(string english, params string[] values) => values.Length == 0 ? State.Language.Translate(english) : State.Language.Fill(english, values);

    /// <summary>The same, where the values are markup.</summary>
    private protected MarkupString Rich(string english, params MarkupString[] values) =>
        new(State.Language.Fill(english, Array.ConvertAll(values, value => value.Value), WebUtility.HtmlEncode));

    /// <summary>A user's own text, which keeps its direction in a sentence of the other.</summary>
    private protected static MarkupString Strong(string? text) => new($"<strong><bdi>{HtmlEncoder.Default.Encode(text ?? "")}</bdi></strong>");

    /// <summary>A time in UTC, which a script then rewrites in the reader's own zone.</summary>
    protected MarkupString Time(DateTimeOffset time, bool dayOnly = false)
    {
        var shown = State.Language.Tag == "en" ? dayOnly ? Day(time) : When(time) : time.UtcDateTime.ToString(dayOnly ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);
        return new($"<time datetime=\"{time.UtcDateTime:s}Z\" dir=\"auto\"{(dayOnly ? " data-day" : "")}>{shown}</time>");
    }

    protected static string When(DateTimeOffset time) => time.UtcDateTime.ToString("d MMM yyyy, HH:mm 'UTC'", CultureInfo.InvariantCulture);

    protected static string Day(DateTimeOffset time) => time.UtcDateTime.ToString("d MMM yyyy", CultureInfo.InvariantCulture);
}

/// <summary>The base of a page that shows the answer to a query.</summary>
public abstract class View<TModel> : View
{
    protected TModel Model => (TModel)State.Model!;
}
