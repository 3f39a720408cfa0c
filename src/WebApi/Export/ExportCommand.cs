using System.CommandLine;
using Auth.Infrastructure.Export;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.Export;

internal static class ExportCommand
{
    public static Command Create(CommandVerbs verbs)
    {
        var file = new Argument<string>("FILE") { Description = "The JSON Lines file to write, or - for standard output." };
        var command = new Command("export", "Write the whole installation to a file that import reads back.") { file };
        return verbs.Running(command, async (parsed, services) =>
        {
            foreach (var module in await services.GetRequiredService<Migrator>().AbsentModulesAsync(CancellationToken.None))
            {
                await Console.Error.WriteLineAsync($"The tables of the module {module} are left out, because this program lacks it. Export with the host that has it.");
            }

            return Run(services.GetRequiredService<Exporter>(), parsed.GetRequiredValue(file));
        });
    }

    private static int Run(Exporter exporter, string path)
    {
        // An export is moved into place when it is whole, which must not happen to a device.
        if (path is "-" or "/dev/stdout")
        {
            using var output = new BufferedStream(Console.OpenStandardOutput());
            exporter.Run(output);
            return 0;
        }

        var counts = exporter.Run(path);
        Console.WriteLine($"Exported to {path}:");
        foreach (var (table, count) in counts.Where(table => table.Value > 0)) Console.WriteLine($"  {table,-22}{count}");
        Console.WriteLine("The file holds password hashes: keep it private. Importing it needs this server's AUTH_SECRET.");
        return 0;
    }
}
