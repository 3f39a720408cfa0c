using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Settings;

namespace Auth.WebApi.Hosting;

/// <summary>Gathers the settings from files, the environment and arguments.</summary>
public static partial class ServerConfiguration
{
    private static readonly string[] SettingPrefixes = ["--Auth:", "--Auth_", "--Logging:", "--DATABASE_URL=", "--EMAIL_", "--NEXTAUTH_"];

    /// <summary>Whether an argument such as <c>--Auth:Session:Strategy=jwt</c> is a setting rather than an option of a command.</summary>
    public static bool IsSetting(string argument) =>
        argument.Contains('=') && SettingPrefixes.Any(prefix => argument.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    /// <summary>From weakest to strongest: appsettings.json, the .env files, the environment, arguments.</summary>
    public static IConfiguration Load(string[] arguments) =>
        Load(new ConfigurationBuilder().AddEnvironmentVariables().AddCommandLine([.. arguments.Select(ColonsInName)]).Build());

    /// <param name="stronger">Goes over the files.</param>
    internal static IConfiguration Load(IConfiguration stronger)
    {
        try
        {
            var files = new EnvFiles(".", Environment.GetEnvironmentVariable);
            var fromFiles = files.Variables.DistinctBy(variable => KeyOf(variable.Key), StringComparer.OrdinalIgnoreCase)
                .Where(variable => stronger[KeyOf(variable.Key)] is null).ToList();
            var merged = new ConfigurationBuilder()
                .AddJsonFile(Path.GetFullPath("appsettings.json"), optional: true)
                .AddInMemoryCollection(fromFiles.ToDictionary(variable => KeyOf(variable.Key), string? (variable) => variable.Value.Value))
                .AddInMemoryCollection(stronger.AsEnumerable().Where(setting => setting.Value is not null))
                .Build();

            // Compose files and templates leave unused variables empty.
            var configuration = new ConfigurationBuilder().AddInMemoryCollection(merged.AsEnumerable().Where(s => !string.IsNullOrEmpty(s.Value))).Build();
            var notes = SettingsNotes.Of(configuration);
            notes.VariablesRead.UnionWith(files.Referenced);
            foreach (var (name, variable) in fromFiles.Where(variable => Ours().IsMatch(variable.Key))) Note(name, variable, notes);
            NoteDisplaced(files, stronger, notes);
            NoteUnreadFiles(notes);
            return configuration;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw new SetupException($"A settings file cannot be read. {exception.Message}");
        }
    }

    private static void Note(string name, EnvVariable variable, SettingsNotes notes)
    {
        if (variable.Unresolved)
        {
            // An empty DATABASE_URL would mean a new and empty SQLite database.
            if (name == "DATABASE_URL" && variable.Value.Length == 0) throw new SetupException($"DATABASE_URL in {variable.File} refers to a variable that is not set.");

            notes.Warnings.Add($"{name} in {variable.File} has a $ that names no variable. This server keeps $NAME as text, but Next.js would drop the $ "
                + "and the word after it. Set that variable, or write \\$ for a dollar sign.");
        }

        var asWritten = AsFirstRead(name, variable);
        if (asWritten == variable.Value || !Secret().IsMatch(name)) return;

        notes.Unexpanded[KeyOf(name)] = asWritten;
        notes.Warnings.Add($"{name} in {variable.File} is read as Next.js reads it, which differs from its text as version 1.0 read it. "
            + "Data that was stored with the old value can still be read.");
    }

    /// <summary>Version 1.0 read .env.local and .env under any NODE_ENV, so what it stored goes by the values there.</summary>
    private static void NoteDisplaced(EnvFiles files, IConfiguration stronger, SettingsNotes notes)
    {
        var before = new EnvFiles(".", name => name == "NODE_ENV" ? null : Environment.GetEnvironmentVariable(name)).Variables;
        foreach (var name in before.Keys.Union(files.Variables.Keys).Where(name => Ours().IsMatch(name) && stronger[KeyOf(name)] is null))
        {
            var (then, now) = (before.GetValueOrDefault(name), files.Variables.GetValueOrDefault(name));
            if (then?.File == now?.File || then?.Value == now?.Value) continue;

            var change = $"Because of NODE_ENV, {name} {(now is null ? "is not set" : $"comes from {now.File}")}. Version 1.0 ignored NODE_ENV.";
            if (name == "DATABASE_URL") notes.Warnings.Add($"{change} If users are missing, they are in the database {(then is null ? "of the data directory" : $"that {then.File} names")}.");
            if (then is null || !Secret().IsMatch(name)) continue;

            notes.Unexpanded[KeyOf(name)] = AsFirstRead(name, then);
            notes.Warnings.Add($"{change} Data that was stored with the value in {then.File} can still be read.");
        }
    }

    /// <summary>Version 1.0 expanded nothing, and did not take \r for an escape.</summary>
    private static string AsFirstRead(string name, EnvVariable variable)
    {
        var written = variable.Written.Replace("\r", "\\r", StringComparison.Ordinal);
        return ServerSecrets.Names.Contains(name, StringComparer.OrdinalIgnoreCase) ? SettingsReader.Unquoted(written)! : written;
    }

    private static void NoteUnreadFiles(SettingsNotes notes)
    {
        if (Environment.GetEnvironmentVariable("NODE_ENV") is "development" or "production" or "test") return;

        foreach (var mode in new[] { "development", "production" })
        {
            foreach (var file in EnvFiles.NamesFor(mode).Except(EnvFiles.NamesFor(null)).Where(File.Exists))
            {
                notes.Warnings.Add($"{file} is not read, because NODE_ENV is not set. To read it, set NODE_ENV={mode}.");
            }
        }
    }

    private static string KeyOf(string name) => name.Replace("__", ":", StringComparison.Ordinal);

    private static string ColonsInName(string argument) => argument.Split('=', 2) is [var name, var value] ? $"{KeyOf(name)}={value}" : argument;

    [GeneratedRegex(@"\A((NEXT)?AUTH[_:]|DATABASE_URL\z|EMAIL_(SERVER|FROM))", RegexOptions.IgnoreCase)]
    private static partial Regex Ours();

    [GeneratedRegex("SECRET|PEPPER|PASSWORD$", RegexOptions.IgnoreCase)]
    private static partial Regex Secret();
}
