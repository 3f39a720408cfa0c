using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Infrastructure.OAuth;
using Auth.WebApi.Checks;
using Auth.WebApi.Cookies;
using Auth.WebApi.Modules;

namespace Auth.WebApi.OAuth;

/// <summary>Sign-in with OAuth 2 and OpenID Connect providers.</summary>
internal sealed class OAuthModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Services(OAuthServices.Add)
        .Services(services => services.AddSingleton<OAuthTrips>().AddSingleton<ISignInUnderWay, OAuthTrips>())
        .SignInFlow<OAuthFlow>(provider => provider.Type is SignInProvider.OAuth or SignInProvider.Oidc)
        .Check(ExamineAsync);

    private static async Task ExamineAsync(Examination exam)
    {
        foreach (var client in exam.Services.GetServices<OAuthClient>())
        {
            var (id, isOidc) = (client.Provider.Id, client.Provider.Settings.IsOidc());
            await exam.TryAsync($"provider {id}", async ct =>
            {
                var endpoints = await client.FindEndpointsAsync(ct);
                var found = isOidc ? "The issuer answers." : await Examination.ConnectAsync(endpoints.Token, ct);
                return $"{found} Its redirect URI is {exam.Services.GetRequiredService<PublicUrl>().To($"callback/{id}")}";
            }, $"Check its {(isOidc ? "issuer" : "token URL")}, and that this machine may reach it.");
        }
    }
}
