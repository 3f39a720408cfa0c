using Auth.Application.Credentials;
using Auth.Application.Passwords;
using Auth.Application.SignIn;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.AuthJs;

/// <summary>For our own passwords and every <see cref="ICredentialsProvider"/>.</summary>
internal sealed class CredentialsFlow : SignInFlow
{
    public override Task<IResult> CallbackAsync(HttpContext http, SignInProvider provider) => SignInAsync(http, provider, post =>
        provider == ProviderCatalog.Password
            ? new SignInWithCredentials(LoginIn(post), post.Form.GetValueOrDefault("password", ""), post.Form.Find("code"), post.Remember) { Captcha = post.Captcha }
            : new SignInWithProvider(provider.Id, post.Form, post.Form.Find("code"), post.Remember) { Captcha = post.Captcha });

    /// <summary>"undefined" is usually JavaScript's word for a missing field, but it may be someone's name.</summary>
    private static string LoginIn(PostedForm post)
    {
        var (form, field) = (post.Form, post.Http.RequestServices.GetRequiredService<AuthJsSettings>().LoginField);
        if (field is not null && form.GetValueOrDefault(field) is { Length: > 0 } login) return login;

        return form.Find("email") ?? form.Find("username") ?? (form.GetValueOrDefault("username") is { Length: > 0 } name ? name : form.GetValueOrDefault("email", ""));
    }
}
