using Auth.WebApi.Http;

namespace Auth.WebApi.Pages.Rendering;

/// <summary>A form that a browser or an Auth.js client has posted, read and checked against cross-site forgery.</summary>
/// <param name="Http">The request.</param>
/// <param name="Form">Its fields.</param>
/// <param name="CallbackUrl">Where the user wants to go afterwards. It is always an allowed URL.</param>
public sealed record PostedForm(HttpContext Http, Fields Form, string CallbackUrl)
{
    /// <summary>The hidden field by which our own forms ask to be shown again, as typed, after an error.</summary>
    internal const string OwnPageField = "ownPage";

    /// <summary>Whether a session should outlast the browser.</summary>
    public bool Remember => Form.Find("remember") is not ("false" or "0" or "off");

    /// <summary>The token of a solved CAPTCHA.</summary>
    public string? Captcha => Form.Find("captcha");

    internal bool IsFromOwnPage => Form.ContainsKey(OwnPageField);
}
