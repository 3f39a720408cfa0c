using System.Text.Encodings.Web;
using Auth.Application.SignIn;
using Auth.WebApi.Pages.Rendering;
using Microsoft.AspNetCore.Components;

namespace Auth.WebApi.Pages.Parts;

/// <summary>The base of one provider's form on the sign-in page.</summary>
public abstract class SignInForm : View
{
    [Parameter, EditorRequired]
    public required SignInProvider Provider { get; set; }

    /// <summary>Where the user wants to go afterwards.</summary>
    [Parameter, EditorRequired]
    public string CallbackUrl { get; set; } = "";

    /// <summary>Whether it leads the page.</summary>
    [Parameter]
    public bool IsFirst { get; set; }

    /// <summary>The route that finishes a sign-in.</summary>
    protected string Callback => $"callback/{Provider.Id}";

    /// <summary>The class of the form's button.</summary>
    protected string? Emphasis => IsFirst ? null : "quiet";

    /// <summary>The hidden fields that every such form needs.</summary>
    protected MarkupString Hidden => new($"""
        <input type="hidden" name="callbackUrl" value="{HtmlEncoder.Default.Encode(CallbackUrl)}">
        <input type="hidden" name="{PostedForm.OwnPageField}" value="true">
        """);
}
