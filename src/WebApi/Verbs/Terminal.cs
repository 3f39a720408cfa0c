using System.Globalization;
using System.Text.Json;
using Auth.Application.Settings;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Auth.WebApi.Http;
using Spectre.Console;

namespace Auth.WebApi.Verbs;

/// <summary>Results go to standard output, and all else to standard error.</summary>
internal static class Terminal
{
    public const int Failed = 1;

    private static readonly JsonSerializerOptions Indented = new(WireJson.Options) { WriteIndented = true };

    public static void Json(object? value) => Console.WriteLine(JsonSerializer.Serialize(value, Indented));

    /// <summary>Plain columns that never wrap, so that an id can be copied and a line can be searched.</summary>
    public static void Table(string[] heads, IEnumerable<object?[]> rows)
    {
        List<string[]> lines = [heads, .. rows.Select(row => row.Select(Cell).ToArray())];
        var widths = heads.Select((_, column) => lines.Max(line => line[column].Length)).ToList();
        foreach (var line in lines) Console.WriteLine(string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }

    public static void More(string? next)
    {
        if (next is not null) Console.Error.WriteLine($"There are more. Add: --after {Cell(next)}");
    }

    public static int Fail(Error error)
    {
        Console.Error.WriteLine($"{error.Message} ({error.Code})");
        foreach (var (field, problems) in error.Fields?.Where(field => field.Value is not [var only] || only != error.Message) ?? [])
        {
            Console.Error.WriteLine($"  {field}: {string.Join(' ', problems)}");
        }

        return Failed;
    }

    /// <summary>Never an argument, which other users of the machine and the shell's history would see.</summary>
    public static string ReadPassword()
    {
        if (Console.IsInputRedirected)
        {
            return Console.ReadLine() is { Length: > 0 } line ? line : throw new SetupException("Give the password as a line on standard input.");
        }

        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        var password = console.Prompt(new TextPrompt<string>("Password:").Secret(null));
        return password == console.Prompt(new TextPrompt<string>("Again:").Secret(null)) ? password : throw new SetupException("The two passwords differ.");
    }

    /// <summary>Drops control characters, with which an imported name could command the terminal.</summary>
    public static string Cell(object? value) => value switch
    {
        DateTimeOffset time => time.UtcDateTime.ToString("u", CultureInfo.InvariantCulture),
        IEnumerable<string> list => Cell(string.Join(',', list)),
        _ => UnicodeText.Tidy(Convert.ToString(value, CultureInfo.InvariantCulture), 300) ?? "-",
    };
}
