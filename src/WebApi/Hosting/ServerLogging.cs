using Auth.Infrastructure.Settings;

namespace Auth.WebApi.Hosting;

internal static class ServerLogging
{
    /// <summary>The framework's own lines hold URLs, which hold tokens; and it reports every lost race as an error.</summary>
    public static readonly Dictionary<string, string?> DefaultLevels = new()
    {
        ["Logging:LogLevel:Default"] = "Information",
        ["Logging:LogLevel:Microsoft"] = "Warning",
        ["Logging:LogLevel:System.Net.Http"] = "Warning",
        ["Logging:LogLevel:Microsoft.AspNetCore.Hosting.Diagnostics"] = "None",
        ["Logging:LogLevel:Microsoft.EntityFrameworkCore"] = "None",
        ["Logging:LogLevel:Microsoft.Extensions.Hosting"] = "Critical",
    };

    public static void AddServerLogging(this WebApplicationBuilder builder, IConfiguration configuration)
    {
        const string time = "yyyy-MM-dd'T'HH:mm:ss.fff'Z'";
        if (configuration.ReadSettings<LogSettings>("Log").Format == LogFormat.Json)
        {
            builder.Logging.AddJsonConsole(json => (json.UseUtcTimestamp, json.TimestampFormat) = (true, time));
        }
        else
        {
            builder.Logging.AddSimpleConsole(text => (text.SingleLine, text.UseUtcTimestamp, text.TimestampFormat) = (true, true, $"{time} "));
        }
    }
}
