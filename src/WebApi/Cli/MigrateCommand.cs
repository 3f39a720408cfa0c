using System.CommandLine;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Hosting;

namespace Auth.WebApi.Cli;

internal static class MigrateCommand
{
    public static Command Create(CliHost host)
    {
        var verb = new Command("migrate", "Apply pending database migrations.");
        verb.SetAction(async (_, ct) =>
        {
            await using var app = host.Build();
            await using var scope = app.Services.CreateAsyncScope();
            AuthServer.CheckServices(scope.ServiceProvider);
            var applied = await scope.ServiceProvider.GetRequiredService<DatabaseSetup>().MigrateAsync(ct);
            Console.WriteLine(applied.Count == 0 ? "The database is up to date." : $"Applied {string.Join(", ", applied)}.");
        });
        return verb;
    }
}
