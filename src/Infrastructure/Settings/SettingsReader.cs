using System.Globalization;
using System.Reflection;
using Auth.Application.Settings;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.Settings;

/// <summary>Reads settings strictly, and notes which have been read.</summary>
public static class SettingsReader
{
    /// <summary>Binds and checks a section under <c>Auth</c>. An unknown name is refused, since a typo would silently keep a default.</summary>
    public static T ReadSettings<T>(this IConfiguration configuration, string name, T? defaults = null)
        where T : class, ISettings, new()
    {
        var section = SecretFiles.Resolve(configuration, configuration.ReadSection(name));
        var settings = defaults ?? new T();
        if (section.Value is not null) throw new SetupException($"{NameOf(section)} is a section. Add __ and one of: {NamesIn(typeof(T))}.");
        foreach (var child in section.GetChildren()) Check(child, typeof(T));
        try
        {
            section.Bind(settings, binder => binder.ErrorOnUnknownConfiguration = true);
        }
        catch (InvalidOperationException)
        {
            // The binder's own message would repeat the value, which may be a secret.
            throw new SetupException($"{NameOf(section)} holds a list with an unknown name or a value of the wrong type. Check it against the documentation.");
        }

        return settings.Problems().FirstOrDefault() is { } problem ? throw new SetupException($"{NameOf(section)}__{problem}") : settings;
    }

    public static IServiceCollection AddSettings<T>(this IServiceCollection services, IConfiguration configuration, string name)
        where T : class, ISettings, new() => services.AddSingleton(configuration.ReadSettings<T>(name));

    /// <summary>A section under <c>Auth</c>, which from then on counts as known.</summary>
    public static IConfigurationSection ReadSection(this IConfiguration configuration, string name)
    {
        SettingsNotes.Of(configuration).SectionsRead.Add(name.Split(':')[0]);
        return configuration.GetSection($"Auth:{name}");
    }

    /// <summary>Call it once every module has read its own.</summary>
    public static void RefuseUnknownSections(this IConfiguration configuration)
    {
        if (UnknownSections(configuration).FirstOrDefault() is { } unknown) throw new SetupException(unknown);
    }

    /// <summary>A complaint for each.</summary>
    internal static IEnumerable<string> UnknownSections(IConfiguration configuration)
    {
        var known = SettingsNotes.Of(configuration).SectionsRead;
        return configuration.GetSection("Auth").GetChildren().Where(section => !known.Contains(section.Key))
            .Select(section => $"{NameOf(section)} is not a setting. The sections are: {string.Join(", ", known.Order())}.");
    }

    /// <summary>The first of these variables that has a value, without the quotes that are often pasted with it.</summary>
    public static string? ReadVariable(this IConfiguration configuration, params string[] names)
    {
        SettingsNotes.Of(configuration).VariablesRead.UnionWith(names);
        return names.Select(name => Unquoted(SecretFiles.ValueOf(configuration, name))).FirstOrDefault(value => !string.IsNullOrEmpty(value));
    }

    internal static string? Unquoted(string? value) =>
        value?.Trim() switch { ['"', .. var inner, '"'] => inner, ['\'', .. var inner, '\''] => inner, var bare => bare };

    public static string NameOf(IConfigurationSection section) => section.Path.Replace(":", "__", StringComparison.Ordinal);

    private static void Check(IConfigurationSection setting, Type owner)
    {
        var type = SettingsIn(owner).Find(p => p.Name.Equals(setting.Key, StringComparison.OrdinalIgnoreCase))?.PropertyType
            ?? throw new SetupException($"{NameOf(setting)} is not a setting. Its section has: {NamesIn(owner)}.");
        if (type.IsGenericType && !type.IsValueType)
        {
            if (setting.Value is null) return;
            throw new SetupException($"{NameOf(setting)} needs a name for each value. Write {NameOf(setting)}__<name>.");
        }

        type = Nullable.GetUnderlyingType(type) ?? type;
        if (setting.Value is null || !IsValid(setting.Value, type)) throw new SetupException($"{NameOf(setting)} must be {Describe(type)}.");
    }

    private static List<PropertyInfo> SettingsIn(Type owner) => [.. owner.GetProperties().Where(p => p.CanWrite || p.PropertyType.IsGenericType)];

    private static string NamesIn(Type owner) => string.Join(", ", SettingsIn(owner).Select(p => p.Name));

    /// <summary>The framework alone would take 300 for days, 10:00 for hours, and 24:00:00 for 24 days.</summary>
    private static bool IsDuration(string value) => value.AsSpan().Count(':') == 2 && TimeSpan.TryParseExact(value, "c", CultureInfo.InvariantCulture, out _);

    private static bool IsValid(string value, Type type) =>
        type == typeof(bool) ? bool.TryParse(value, out _)
        : type == typeof(int) ? int.TryParse(value, CultureInfo.InvariantCulture, out _)
        : type == typeof(TimeSpan) ? IsDuration(value)
        : !type.IsEnum || Enum.GetNames(type).Contains(value, StringComparer.OrdinalIgnoreCase);

    private static string Describe(Type type) =>
        type == typeof(bool) ? "true or false"
        : type == typeof(int) ? "a whole number"
        : type == typeof(TimeSpan) ? "a duration as days.hours:minutes:seconds, such as 00:10:00 or 1.00:00:00"
        : type.IsEnum ? $"one of: {string.Join(", ", Enum.GetNames(type)).ToLowerInvariant()}"
        : "one value; separate the items of a list by commas";
}
