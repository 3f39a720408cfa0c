namespace Auth.Infrastructure.Import;

/// <summary>Remembers that an import brought something in, so that a later run does not bring it back once it is removed here.</summary>
public sealed class ImportedRow
{
    /// <summary>The table that the row went into.</summary>
    public required string Kind { get; init; }

    public required string Key { get; init; }

    /// <summary>With the next two, 32-bit digests that tell a returning user from another system's user with the same id.</summary>
    public int? EmailMark { get; init; }

    public int? UsernameMark { get; init; }

    public int? OriginMark { get; init; }

    /// <summary>With the next three, digests of what the source last had, by which an update tells which side has changed.</summary>
    internal int? PasswordMark { get; init; }

    internal int? NameMark { get; init; }

    internal int? ImageMark { get; init; }

    internal string? FieldMarks { get; init; }

    /// <summary>The source had locked the user out or asked for a second factor, and that has been dealt with.</summary>
    public bool WasHeld { get; init; }
}
