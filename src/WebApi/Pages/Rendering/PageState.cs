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
}
