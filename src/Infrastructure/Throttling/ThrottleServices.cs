using Auth.Application.Throttling;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.Throttling;

internal static class ThrottleServices
{
    public static IServiceCollection AddThrottleStore(this IServiceCollection services, bool isPostgres)
    {
        var store = isPostgres ? typeof(PostgresThrottleStore) : typeof(ThrottleStore);
        return services.AddSingleton<ThrottleStore>().AddSingleton(typeof(IThrottleStore), store).AddSingleton(typeof(ILimitedAudit), store);
    }
}
