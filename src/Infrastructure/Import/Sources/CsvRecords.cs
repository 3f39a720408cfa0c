using System.Buffers;
using System.Text;
using Auth.Application.Settings;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>Splits delimited text into records. It knows which fields were quoted, which tells a name from a word for NULL.</summary>
internal sealed class CsvRecords(TextCursor text, char delimiter)
{
    private static readonly SearchValues<char> QuotedStops = SearchValues.Create("\"\r\n\0");

    private readonly SearchValues<char> _plainStops = SearchValues.Create(delimiter, '\r', '\n', '\0');
    private readonly StringBuilder _field = new();
    private readonly List<(string Text, bool IsQuoted)> _fields = [];

    /// <summary>The line on which the latest record began.</summary>
    public long Line { get; private set; }

    /// <summary>What is wrong with the latest record, if its end could still be found.</summary>
    public string? Fault { get; private set; }

    /// <summary>The next record, or null at the end.</summary>
    public string?[]? Read()
    {
        if (text.Peek() < 0) return null;

        (Line, Fault) = (text.Line, null);
        var start = text.Position;
        _fields.Clear();
        int ending;
        do
        {
            SkipPadding(start);
            var isQuoted = text.Peek() == '"';
            _fields.Add((isQuoted ? ReadQuoted(start) : ReadPlain(), isQuoted));
            if (text.Position - start > SourceLimits.Line) throw SourceLimits.LineTooLong(Line);
            if (_fields.Count > SourceLimits.Columns) throw SourceLimits.TooManyColumns(Line);
        }
        while ((ending = text.Next()) == delimiter);

        if (ending == '\r' && text.Peek() == '\n') text.Next();

        // Where a program quotes every field, quotes say nothing.
        var quotesMatter = _fields.Exists(field => !field.IsQuoted);
        var values = new string?[_fields.Count];
        for (var i = 0; i < values.Length; i++)
        {
            var (value, isQuoted) = _fields[i];
            values[i] = value.Length == 0 || (MeansNull(value) && !(isQuoted && quotesMatter)) ? null : value;
        }

        return values;
    }

    /// <summary>Only spellings that are nobody's name: "Null" and "None" are surnames.</summary>
    private static bool MeansNull(string value) => value is "NULL" or "null" or @"\N" or "(null)" or "(NULL)" or "<null>" or "[NULL]" or "#N/A" or "N/A" or "n/a";

    private void SkipPadding(long start)
    {
        while (text.Peek() is ' ' or '\t' && text.Peek() != delimiter)
        {
            text.Next();
            if (text.Position - start > SourceLimits.Line) throw SourceLimits.LineTooLong(Line);
        }
    }

    private string ReadPlain()
    {
        _field.Clear();
        while (text.Peek() is >= 0 and var next && !_plainStops.Contains((char)next)) Append(text.TakeUntil(_plainStops));
        return _field.ToString().Trim();
    }

    private string ReadQuoted(long start)
    {
        _field.Clear();
        text.Next();
        while (true)
        {
            Append(text.TakeUntil(QuotedStops));
            var next = text.Next();
            if (next < 0) throw new SetupException($"Line {Line}: a quote opens and never closes. Is the file cut short?");
            if (next == '"' && text.Peek() != '"') break;
            _field.Append((char)(next == '"' ? text.Next() : next));
        }

        var (quoted, closedAt) = (_field.ToString(), text.Position);
        SkipPadding(start);
        if (text.Peek() is -1 or '\r' or '\n' || text.Peek() == delimiter) return quoted;

        // The tab-separated output of mysql and psql has no quoting, so there a field may simply begin with a quote.
        if (delimiter == '\t' && text.Line == Line) return $"\"{quoted}\"{new string(' ', (int)(text.Position - closedAt))}{ReadPlain()}";

        var extent = text.Line > Line ? $" on line {text.Line}, so all up to there is taken for one row" : "";
        Fault ??= $"text follows a closing quote{extent}. A quote is missing, or one inside a field is not doubled (\"\")";
        return ReadPlain();
    }

    private void Append(ReadOnlySpan<char> run)
    {
        if (_field.Append(run).Length > SourceLimits.Field) throw SourceLimits.FieldTooLong(Line);
    }
}
