using System.Text;
using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Sources;

internal sealed class CsvSource : ISource
{
    private const int MaxLinesAboveHeader = 50;

    private readonly SourceFile _file;
    private readonly Header _header;

    public CsvSource(SourceFile file)
    {
        _file = file;
        _header = FindHeader();
        Tables = [new SourceTable(null, Path.GetFileName(file.Path), _header.Names)];
    }

    public string Description => $"CSV file {_file.Path} ({_file.EncodingName})";

    public bool IsFile => true;

    public IReadOnlyList<SourceTable> Tables { get; }

    public double Progress => _file.Progress;

    public IEnumerable<SourceRow> Read(SourceTable table, IReadOnlyCollection<int> needed)
    {
        using var text = _file.Open();
        while (text.Line < _header.Line) text.Next();

        var records = new CsvRecords(text, _header.Delimiter);
        var (header, width) = (records.Read()!, _header.Names.Length);
        while (records.Read() is { } values)
        {
            // Files that were joined repeat their header.
            if (Array.TrueForAll(values, string.IsNullOrWhiteSpace) || values.SequenceEqual(header)) continue;
            var fault = records.Fault;
            if (values.Length < width || values.Skip(Math.Max(width, header.Length)).Any(value => value is not null))
            {
                fault ??= $"there {(values.Length == 1 ? "is 1 field" : $"are {values.Length} fields")}, but the header on line {_header.Line} has {width}. "
                    + (values.Length < width ? "Is the row cut short, or not a user?" : "A field that holds the separator needs quotes");
            }

            yield return new SourceRow(records.Line, fault is null ? values : []) { Fault = fault };
        }
    }

    public void Dispose()
    {
        // Each reading closes its own stream.
    }

    /// <summary>The line and separator that give the most column names that we know; failing that, the most columns.</summary>
    private Header FindHeader()
    {
        using var text = _file.Open();
        var (delimiters, best) = (",;\t|", (Header?)null);
        while (text.Peek() >= 0 && text.Line <= MaxLinesAboveHeader && best is not { Known: >= 3 })
        {
            var (number, line) = (text.Line, ReadLine(text));
            if (Regex.Match(line, "\\A\"?sep=(.)", RegexOptions.IgnoreCase) is { Success: true } stated)
            {
                delimiters = stated.Groups[1].Value;
                continue;
            }

            foreach (var delimiter in delimiters)
            {
                var names = Split(line, delimiter);
                var header = new Header(number, delimiter, names, names.Count(UserColumns.IsKnown));
                if (names.Length + header.Known > 1 && (best is null || (header.Known, names.Length).CompareTo((best.Known, best.Names.Length)) > 0)) best = header;
            }
        }

        // A row of data must not be taken for the header, whose names are printed.
        return best is null || best.Names.Any(name => ForeignHash.Classify(name).Scheme is not null || (best.Known == 0 && name.Contains('@')))
            ? throw new SetupException($"{_file.Path} has no header in its first {MaxLinesAboveHeader} lines. "
                + "Add a line that names the columns, such as id,email,password, with commas, semicolons or tabs between. If it is JSON, remove what stands before its first bracket.")
            : best;
    }

    private static string ReadLine(TextCursor text)
    {
        var (number, line) = (text.Line, new StringBuilder());
        while (text.Line == number && text.Peek() >= 0)
        {
            if (line.Append((char)text.Next()).Length > SourceLimits.Line) throw SourceLimits.LineTooLong(number);
        }

        return line.ToString();
    }

    private static string[] Split(string line, char delimiter)
    {
        try
        {
            using var text = new TextCursor(new StringReader(line));
            var records = new CsvRecords(text, delimiter);
            var names = records.Read() is { } read && records.Fault is null ? read : [];
            return [.. names.Take(Array.FindLastIndex(names, name => name is not null) + 1).Select(name => name?.Trim() ?? "")];
        }
        catch (SetupException)
        {
            // A title, or the wrong separator. If it is a broken row, reading it will say so.
            return [];
        }
    }

    private sealed record Header(long Line, char Delimiter, string[] Names, int Known);
}
