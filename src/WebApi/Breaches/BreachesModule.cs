using Auth.Application.Passwords;
using Auth.Infrastructure.Breaches;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Breaches;

/// <summary>Refuses new passwords that are known from data breaches.</summary>
internal sealed class BreachesModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Settings<BreachSettings>("BreachedPasswords")
        .Services(services => services.AddSingleton<IPasswordScreen, PwnedPasswords>());
}
