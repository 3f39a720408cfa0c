namespace Auth.WebApi.Cookies;

/// <summary>Cookies with which a browser could finish a sign-in that it has begun.</summary>
internal interface ISignInUnderWay
{
    Task AbandonAsync(HttpContext http);
}

/// <summary>Takes from a browser whatever could let its next user in: the session's cookies, and sign-ins that are under way.</summary>
internal sealed class BrowserSignOut(SessionCookies cookies, IEnumerable<ISignInUnderWay> begun)
{
    public async Task ForgetAsync(HttpContext http)
    {
        foreach (var signIn in begun) await signIn.AbandonAsync(http);
        cookies.ClearEveryForm(http);
    }
}
