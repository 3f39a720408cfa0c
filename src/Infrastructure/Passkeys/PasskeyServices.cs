using Auth.Application.Passkeys;
using Auth.Application.SignIn;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.Passkeys;

internal static class PasskeyServices
{
    public static void Add(IServiceCollection services) => services
        .AddSingleton<IWebAuthn, Fido2WebAuthn>()
        .AddScoped<Ceremonies>()
        .AddScoped<UserKeys>()
        .AddScoped<IMethodListing, UserKeys>();
}
