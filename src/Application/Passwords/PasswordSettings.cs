using Auth.Application.Settings;

namespace Auth.Application.Passwords;

/// <summary>The section <c>Auth__Passwords</c>.</summary>
public sealed class PasswordSettings : ISettings
{
    public const int LowestSafeCost = 10;

    /// <summary>Stands where the id of a pepper would, when there is none.</summary>
    public const string NoPepper = "none";

    public int BcryptCost { get; init; } = 12;

    public int MinLength { get; init; } = 8;

    public int MaxLength { get; init; } = 256;

    public bool RequireUppercase { get; init; }

    public bool RequireLowercase { get; init; }

    public bool RequireDigit { get; init; }

    /// <summary>Words that people here would guess first, such as a product's or a town's name, separated by commas.</summary>
    public string LocalWords { get; init; } = "";

    /// <summary>Peppers by id. A retired one stays here until no hash names it.</summary>
    public Dictionary<string, string> Peppers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The pepper for new hashes.</summary>
    public string? PepperId { get; init; }

    /// <summary>The text that an imported system appended to passwords.</summary>
    public string? LegacyPepper { get; init; }

    /// <summary>Another reading of a pepper, by its id, that stored hashes may have been made with.</summary>
    internal Dictionary<string, string> FormerPeppers { get; } = new(StringComparer.OrdinalIgnoreCase);

    internal string? FormerLegacyPepper { get; set; }

    public int Workers { get; init; } = Environment.ProcessorCount;

    public int QueueLength { get; init; } = 128;

    public IEnumerable<string> Problems()
    {
        if (BcryptCost is < 4 or > 18) yield return "BcryptCost must be from 10 to 18, or down to 4 for tests.";
        if (MinLength is < 8 or > 256) yield return "MinLength must be from 8 to 256.";
        if (MaxLength < MinLength || MaxLength > 256) yield return "MaxLength must be from MinLength to 256.";
        if (Workers is < 1 or > 256) yield return "Workers must be from 1 to 256.";
        if (QueueLength < 1) yield return "QueueLength must be 1 or more.";
        if (PepperId is null ? Peppers.Count > 0 : PepperId != NoPepper && !Peppers.ContainsKey(PepperId))
        {
            yield return "PepperId must name one of Auth__Passwords__Peppers__<id>, or be \"none\" to stop using them.";
        }

        foreach (var (id, pepper) in Peppers)
        {
            if (id == NoPepper || !id.All(char.IsAsciiLetterOrDigit)) yield return $"Peppers__{id} needs an id of letters and digits, other than \"none\".";
            if (pepper.Length < 16) yield return $"Peppers__{id} must have 16 characters or more. Make one with: openssl rand -base64 32";
        }
    }
}
