using System.Text;

namespace Auth.Domain.Text;

/// <summary>Makes text from anywhere safe to compare and to store.</summary>
public static class UnicodeText
{
    /// <summary>False for a NUL, which PostgreSQL cannot hold, and for half a surrogate pair, which UTF-8 cannot.</summary>
    public static bool IsStorable(string text) => !text.Contains('\0') && Repair(text) == text;

    /// <summary>Replaces half a surrogate pair by U+FFFD, as browsers and Node do when they encode text.</summary>
    public static string Repair(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;

    /// <summary>Normalises any text at all. The framework throws on U+FFFE and on broken pairs.</summary>
    public static string Normalize(string text, NormalizationForm form) =>
        string.Join('\uFFFE', Repair(text).Split('\uFFFE').Select(part => part.Normalize(form)));

    public static int CountCodePoints(string text) => text.EnumerateRunes().Count();

    /// <summary>Makes text from a header or another system fit to store as one line; null if nothing is left.</summary>
    public static string? Tidy(string? text, int maxLength)
    {
        var line = string.Concat((text ?? "").Where(c => !char.IsControl(c)).Take(maxLength)).Trim();
        return line.Length == 0 ? null : Repair(line);
    }
}
