using Auth.Application.Credentials;
using Auth.Infrastructure.Credentials;
using Auth.Infrastructure.HttpProvider;
using Auth.WebApi.Checks;
using Auth.WebApi.Modules;

namespace Auth.WebApi.HttpProvider;

/// <summary>Sign-in with credentials that an existing system checks over HTTP.</summary>
internal sealed class HttpProviderModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Services(HttpProviderServices.Add).Check(ExamineAsync);

    private static async Task ExamineAsync(Examination exam)
    {
        foreach (var system in exam.Services.GetServices<ICredentialsProvider>().OfType<HttpCredentialsProvider>())
        {
            await exam.TryAsync($"provider {system.Id}", ct => Examination.ConnectAsync(system.Url, ct), $"Check Auth__Providers__{system.Id}__Url.");
        }
    }
}
