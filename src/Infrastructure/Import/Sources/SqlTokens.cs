using System.Buffers;
using System.Text;
using Auth.Application.Settings;

namespace Auth.Infrastructure.Import.Sources;

internal enum TokenKind
{
    End,

    /// <summary>A keyword, a number or a name without quotes.</summary>
    Word,

    /// <summary>A name in quotes.</summary>
    Name,
    Text,
    Sign,
}

internal readonly record struct SqlToken(TokenKind Kind, string Text)
{
    public bool Is(string wordOrSign) => Kind is TokenKind.Word or TokenKind.Sign && Text.Equals(wordOrSign, StringComparison.OrdinalIgnoreCase);
}

/// <summary>Splits SQL into tokens, and drops its comments. It gives no statement any effect.</summary>
/// <param name="isMySql">Strings have backslash escapes, and there are no dollar quotes.</param>
internal sealed class SqlTokens(TextCursor text, bool isMySql)
{
    private static readonly SearchValues<char> QuoteStops = SearchValues.Create("'\"`\\\r\n\0");
    private static readonly SearchValues<char> LineStops = SearchValues.Create("\r\n\0");

    private readonly StringBuilder _token = new();

    /// <summary>The line on which the latest token began.</summary>
    public long Line { get; private set; }

    /// <summary>Whether the comment has come with which mysqldump and pg_dump end.</summary>
    public bool HasSeenClosingComment { get; private set; }

    /// <summary>While this is set, strings are passed over, whatever their length.</summary>
    public bool IsSkimming { get; set; }

    public static char Unescape(int letter) => letter switch { '0' => '\0', 'b' => '\b', 'f' => '\f', 'n' => '\n', 'r' => '\r', 't' => '\t', 'v' => '\v', _ => (char)letter };

    public SqlToken Next()
    {
        while (true)
        {
            Line = text.Line;
            var first = text.Next();
            if (first is ' ' or '\t' or '\r' or '\n' or '\uFEFF') continue;
            if (first < 0) return new(TokenKind.End, "");

            if ((first == '-' && text.Peek() == '-') || first == (isMySql ? '#' : '\\')) SkipLineComment();
            else if (first == '/' && text.Peek() == '*') SkipPast("*/", "a comment");
            else if (first == '\'' || (first == '"' && isMySql)) return new(TokenKind.Text, ReadQuoted((char)first, isMySql));
            else if (first is '"' or '`') return new(TokenKind.Name, ReadQuoted((char)first, hasEscapes: false));
            else return IsInWord(first) ? ReadWord((char)first) : new(TokenKind.Sign, first == ',' ? "," : $"{(char)first}");
        }
    }

    /// <summary>The rest of the line, and at most the limit of a row unless that is skimmed. Null at the end of the file.</summary>
    public string? ReadLine()
    {
        if (text.Peek() < 0) return null;

        Line = text.Line;
        _token.Clear();
        while (text.Peek() is not (-1 or '\r' or '\n' or 0))
        {
            var run = text.TakeUntil(LineStops);
            if (_token.Length <= SourceLimits.Line) _token.Append(run);
        }

        if (text.Next() == '\r' && text.Peek() == '\n') text.Next();
        return _token.Length > SourceLimits.Line && !IsSkimming ? throw SourceLimits.LineTooLong(Line) : _token.ToString();
    }

    private static bool IsInWord(int next) => next is '_' or '$' or >= 128 || char.IsAsciiLetterOrDigit((char)next);

    private void SkipLineComment()
    {
        var comment = ReadLine() ?? "";
        HasSeenClosingComment |= comment.StartsWith("- Dump completed", StringComparison.Ordinal) || comment.EndsWith("dump complete", StringComparison.Ordinal);
    }

    private SqlToken ReadWord(char first)
    {
        _token.Clear().Append(first);
        var isDollarQuote = first == '$' && !isMySql && !char.IsAsciiDigit((char)text.Peek());
        while (text.Peek() is >= 0 and var next && (IsInWord(next) || (next == '.' && char.IsAsciiDigit(first))))
        {
            text.Next();
            if (_token.Length <= SourceLimits.Field) _token.Append((char)next);
            else if (!IsSkimming) throw SourceLimits.FieldTooLong(Line);
            if (!isDollarQuote || next != '$') continue;

            // The body of a function, which may hold statements that are not the dump's.
            SkipPast(_token.ToString(), "a dollar quote");
            return new(TokenKind.Sign, "$");
        }

        var word = _token.ToString();
        return word is "E" or "e" && text.Peek() == '\'' ? new(TokenKind.Text, ReadQuoted((char)text.Next(), hasEscapes: true)) : new(TokenKind.Word, word);
    }

    private string ReadQuoted(char quote, bool hasEscapes)
    {
        _token.Clear();
        var isKept = !IsSkimming || quote == '`' || (quote == '"' && !isMySql);
        while (true)
        {
            var run = text.TakeUntil(QuoteStops);
            if (isKept && _token.Append(run).Length > SourceLimits.Field) throw SourceLimits.FieldTooLong(Line);

            var next = text.Next();
            if (next == quote && text.Peek() != quote) return _token.ToString();
            if (next == quote) text.Next();
            else if (next == '\\' && hasEscapes && (next = text.Next()) >= 0) next = next == 'Z' && isMySql ? 26 : Unescape(next);

            if (next < 0) throw new SetupException($"Line {Line}: a quote opens and never closes. Is the file cut short?");
            if (isKept) _token.Append((char)next);
        }
    }

    private void SkipPast(string ending, string what)
    {
        for (var matched = 0; matched < ending.Length;)
        {
            var next = text.Next();
            if (next < 0) throw new SetupException($"Line {Line}: {what} opens and never closes. Is the file cut short?");
            matched = next == ending[matched] ? matched + 1 : next == ending[0] ? 1 : 0;
        }
    }
}
