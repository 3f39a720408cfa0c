using Auth.Application.Settings;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.Settings;

/// <summary>Any setting may be given as <c>NAME_FILE</c>, the path of a file that holds it, as Docker and Kubernetes mount secrets.</summary>
internal static class SecretFiles
{
    public const string Suffix = "_FILE";

    /// <summary>A value that is set goes before its file, since start-up scripts often copy the one into the other.</summary>
    public static string? ValueOf(IConfiguration configuration, string key)
    {
        var (value, path, name) = (configuration[key], configuration[key + Suffix], key.Replace(":", "__", StringComparison.Ordinal));
        if (string.IsNullOrEmpty(path)) return value;
        if (string.IsNullOrEmpty(value)) return Read(path) ?? throw new SetupException($"{name}{Suffix} must be the path of a UTF-8 file that this user can read, and that is not empty.");

        if (Read(path) != value) SettingsNotes.Of(configuration).Warnings.Add($"{name}{Suffix} is not used, because {name} is set too. Remove one of the two.");
        return value;
    }

    /// <summary>A copy of a section, with each file's contents in the place of its path.</summary>
    public static IConfigurationSection Resolve(IConfiguration configuration, IConfigurationSection section)
    {
        var keys = section.AsEnumerable().Where(setting => setting.Value is not null)
            .Select(setting => setting.Key.EndsWith(Suffix, StringComparison.Ordinal) ? setting.Key[..^Suffix.Length] : setting.Key)
            .Distinct(StringComparer.OrdinalIgnoreCase);
        return new ConfigurationBuilder().AddInMemoryCollection(keys.ToDictionary(key => key, key => ValueOf(configuration, key))).Build().GetSection(section.Path);
    }

    private static string? Read(string path)
    {
        try
        {
            return TextFile.ReadAll(path).TrimEnd('\r', '\n') is { Length: > 0 } text ? text : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException or SetupException)
        {
            // These messages repeat the path, which is the secret itself when someone has mixed the two up.
            return null;
        }
    }
}
