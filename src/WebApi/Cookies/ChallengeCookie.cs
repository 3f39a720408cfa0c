using Auth.Application.SecondFactors;
using MediatR;

namespace Auth.WebApi.Cookies;

/// <summary>Holds a browser's sign-in while it waits for the second factor.</summary>
internal sealed class ChallengeCookie(CookieJar jar, ISender sender, TimeProvider clock) : ISignInUnderWay
{
    private string Name => jar.HostName("auth.challenge");

    public string? Find(HttpRequest request) => CookieJar.Find(request, Name);

    public void Set(HttpContext http, string challenge) => jar.Set(http.Response, Name, challenge, clock.GetUtcNow() + SecondFactorGate.ChallengeLifetime);

    public void Delete(HttpContext http)
    {
        if (Find(http.Request) is not null) jar.Delete(http.Response, Name);
    }

    public async Task AbandonAsync(HttpContext http)
    {
        if (Find(http.Request) is { } challenge) await sender.Send(new AbandonSignIn(challenge), http.RequestAborted);
        Delete(http);
    }
}
