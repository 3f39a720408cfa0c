using Auth.Application.Hooks;
using Auth.Infrastructure.Webhooks;
using Auth.WebApi.Checks;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Webhooks;

/// <summary>The hooks, for applications in other languages.</summary>
internal sealed class WebhooksModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Services(WebhookServices.Add).Check(ExamineAsync);

    private static async Task ExamineAsync(Examination exam)
    {
        var hooks = exam.Services.GetRequiredService<HookSettings>();
        foreach (var (name, url) in new[] { ("SignInUrl", hooks.SignInUrl), ("EventsUrl", hooks.EventsUrl) })
        {
            if (url is not null) await exam.TryAsync($"hook {name}", ct => Examination.ConnectAsync(url, ct), $"Check Auth__Hooks__{name}.");
        }
    }
}
