using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.Settings;

/// <summary>What has been learnt about one configuration while it was loaded and read.</summary>
internal sealed class SettingsNotes
{
    private static readonly ConditionalWeakTable<IConfiguration, SettingsNotes> All = [];

    public HashSet<string> SectionsRead { get; } = new(StringComparer.OrdinalIgnoreCase);

    public HashSet<string> VariablesRead { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Secrets as a .env file writes them, where Next.js reads them differently. Version 1.0 took them as written,
    /// so what it stored is under that reading.
    /// </summary>
    public Dictionary<string, string> Unexpanded { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>They name settings, and never repeat a value.</summary>
    public SortedSet<string> Warnings { get; } = new(StringComparer.Ordinal);

    /// <summary>The command that is running has promised to write nothing, not even a generated secret.</summary>
    public bool LeavesNoTrace { get; set; }

    public static SettingsNotes Of(IConfiguration configuration) => All.GetOrCreateValue(configuration);
}
