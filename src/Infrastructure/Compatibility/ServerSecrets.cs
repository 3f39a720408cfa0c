using Auth.Infrastructure.Settings;
using Auth.Infrastructure.Storage;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.Secrets;

public sealed partial class ServerSecrets
{
    [Obsolete("Take this from the server's services.")]
    public static ServerSecrets Read(IConfiguration configuration, DatabaseAddress database, DataDirectory directory) =>
        Read(configuration, database.IsPostgres, directory);
}
