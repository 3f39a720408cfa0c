using System.Text;
using System.Text.RegularExpressions;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>Reads the values in a dump's rows.</summary>
internal static partial class SqlValues
{
    /// <summary>False for anything but a literal, since nothing in a dump is ever evaluated.</summary>
    public static bool TryRead(ReadOnlySpan<SqlToken> tokens, out string? value)
    {
        // A cast, as in '{}'::jsonb, changes nothing that is read here.
        if (tokens is [{ Kind: TokenKind.Text }, { Text: ":" }, { Text: ":" }, ..]) tokens = tokens[..1];

        (var isLiteral, value) = tokens switch
        {
            [{ Kind: TokenKind.Text } text] => (true, FromBit(text.Text)),
            [{ Kind: TokenKind.Word, Text: ['0', 'x', .. var hex] }] => FromHex(hex),
            [{ Kind: TokenKind.Word } word] when word.Is("NULL") => (true, null),
            [{ Kind: TokenKind.Word } word] => (char.IsAsciiDigit(word.Text[0]) || word.Is("TRUE") || word.Is("FALSE"), word.Text),
            [{ Kind: TokenKind.Sign, Text: "-" }, { Kind: TokenKind.Word, Text: [>= '0' and <= '9', ..] } number] => (true, $"-{number.Text}"),
            [{ Kind: TokenKind.Word, Text: [>= '0' and <= '9', .., 'e' or 'E'] } start, { Text: "-" or "+" } sign, var power] => (true, start.Text + sign.Text + power.Text),
            [{ Kind: TokenKind.Word, Text: "x" or "X" }, { Kind: TokenKind.Text } hex] => FromHex(hex.Text),
            [{ Kind: TokenKind.Word, Text: ['_', ..] or "b" or "B" or "N" }, { Kind: TokenKind.Text } text] => (true, FromBit(text.Text)),
            _ => (false, (string?)null),
        };
        return isLiteral;
    }

    /// <summary>A line of PostgreSQL's COPY.</summary>
    public static string?[] OfCopy(string line) => Array.ConvertAll(line.Split('\t'), field =>
        field == @"\N" ? null : field.Contains('\\') ? Escape().Replace(field, escape => $"{SqlTokens.Unescape(escape.Value[1])}") : field);

    /// <summary>MySQL writes a column of one bit as that byte.</summary>
    private static string FromBit(string text) => text switch { "\0" => "0", "\u0001" => "1", _ => text };

    /// <summary>Sixteen bytes are a UUID, and any others text.</summary>
    private static (bool, string?) FromHex(string hex) => hex.Length % 2 != 0 || !hex.All(char.IsAsciiHexDigit)
        ? (false, null)
        : (true, Convert.FromHexString(hex) is var bytes && bytes.Length == 16 ? new Guid(bytes, bigEndian: true).ToString() : FromBit(Encoding.UTF8.GetString(bytes)));

    [GeneratedRegex(@"\\.")]
    private static partial Regex Escape();
}
