namespace Auth.Infrastructure.Import;

/// <summary>Whether the day or the month comes first in a source's dates.</summary>
public enum DateOrder
{
    Dmy,
    Mdy,
}

/// <summary>What to import, as the options of <c>auth-server import</c> say.</summary>
/// <param name="Source">A PostgreSQL URL, or the path of a file or of a folder of files.</param>
public sealed record ImportOptions(string Source)
{
    /// <summary>The table of users.</summary>
    public string? Table { get; init; }

    /// <summary>Each as <c>FIELD=COLUMN</c>. An empty column leaves the field out.</summary>
    public IReadOnlyList<string> Map { get; init; } = [];

    /// <summary>Settles a contested login instead of stopping at it.</summary>
    public bool KeepFirst { get; init; }

    public bool DryRun { get; init; }

    public string? ReportPath { get; init; }

    public string? EncodingName { get; init; }

    public DateOrder? DateOrder { get; init; }

    public string IdPrefix { get; init; } = "";

    public bool SkipTakenIds { get; init; }

    public bool AllowLocked { get; init; }

    public bool AllowWithoutSecondFactor { get; init; }

    /// <summary>A JSON file of what the source's own files do not hold, such as Laravel's <c>APP_KEY</c>.</summary>
    public string? SettingsPath { get; init; }

    /// <summary>Goes on without a bad row or value instead of stopping.</summary>
    public bool SkipBadRows { get; init; }

    /// <summary>Carries over the passwords and profiles that changed at the source since an earlier run, unless they changed here too.</summary>
    public bool Update { get; init; }

    /// <summary>The source may hold a password.</summary>
    public override string ToString() => nameof(ImportOptions);
}
