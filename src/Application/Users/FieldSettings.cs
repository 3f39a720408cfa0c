using Auth.Application.Settings;
using Auth.Domain.Text;

namespace Auth.Application.Users;

internal enum FieldType
{
    Text,
    Number,
    Boolean,
}

internal enum FieldSetter
{
    Admin,
    User,
}

/// <summary>The section <c>Auth__Fields__NAME</c>.</summary>
internal sealed class FieldSettings : ISettings
{
    private const int LongestText = 2048;

    public FieldType Type { get; init; }

    /// <summary>An administrator may set every field.</summary>
    public FieldSetter SetBy { get; init; }

    /// <summary>Whoever <see cref="SetBy"/> names must give it when they make a user, and nobody can clear it.</summary>
    public bool Required { get; init; }

    public string? Label { get; init; }

    public int MaxLength { get; init; } = 255;

    public IEnumerable<string> Problems()
    {
        if (MaxLength is < 1 or > LongestText) yield return $"MaxLength must be from 1 to {LongestText}.";
        if (Label is not null && UnicodeText.Tidy(Label, 200) != Label) yield return "Label must be one line of 1 to 200 characters.";
    }
}
