using Auth.Application.Texts;
using Auth.Domain.Results;
using Auth.WebApi.Http;

namespace Auth.WebApi.Pages.Rendering;

/// <summary>What a page is drawn from in this request.</summary>
public sealed class PageState
{
    public object? Model { get; set; }

    public Error? Error { get; set; }

    /// <summary>What was typed into the form that failed, or the query of a page that was asked for.</summary>
    public Fields Typed { get; set; } = [];

    /// <summary>The action of the form that failed. Null on a page that was only asked for.</summary>
    public string? FailedAction { get; set; }

    public Func<string> CsrfToken { get; set; } = () => "";

    /// <summary>The HTML that modules add to this page.</summary>
    internal string Sections { get; set; } = "";

    /// <summary>The HTML that modules add below every page.</summary>
    internal string Footer { get; set; } = "";

    internal Language Language { get; set; } = Language.English;

    /// <summary>False on the administrators' pages, which are English.</summary>
    internal bool IsTranslated { get; set; }

    /// <summary>The path and query at which this page can be asked for again. Null if it answers a form.</summary>
    internal string? PathAndQuery { get; set; }

    /// <summary>Other sites that a widget on this page loads from.</summary>
    internal HashSet<string> WidgetSources { get; } = [];
}
