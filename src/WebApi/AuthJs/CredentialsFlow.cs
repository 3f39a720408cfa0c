using Auth.Application.Credentials;
using Auth.Application.Passwords;
using Auth.Application.SignIn;
using Auth.WebApi.Http;

namespace Auth.WebApi.AuthJs;

/// <summary>For our own passwords and every <see cref="ICredentialsProvider"/>.</summary>
internal sealed class CredentialsFlow : SignInFlow
{
    public override Task<IResult> CallbackAsync(HttpContext http, SignInProvider provider) => SignInAsync(http, provider, post =>
        provider == ProviderCatalog.Password
            ? new SignInWithCredentials(LoginIn(post.Form), post.Form.GetValueOrDefault("password", ""), post.Form.Find("code"), post.Remember)
            : new SignInWithProvider(provider.Id, post.Form, post.Form.Find("code"), post.Remember));

    /// <summary>"undefined" is usually JavaScript's word for a missing field, but it may be someone's name.</summary>
    private static string LoginIn(Fields form) =>
        form.Find("email") ?? form.Find("username") ?? (form.GetValueOrDefault("username") is { Length: > 0 } name ? name : form.GetValueOrDefault("email", ""));
}
