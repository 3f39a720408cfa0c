using Auth.Application.Hooks;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.Webhooks;

internal static class WebhookServices
{
    public static void Add(IServiceCollection services, IConfiguration configuration)
    {
        var hooks = configuration.ReadSettings<HookSettings>("Hooks");
        if (hooks.SignInUrl is not null) services.AddSingleton<ISignInHook, WebhookCaller>();
        if (hooks.EventsUrl is not null) services.AddSingleton<IUserEventListener, WebhookCaller>();
    }
}
