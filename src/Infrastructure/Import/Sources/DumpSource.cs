using System.Text.RegularExpressions;
using Auth.Application.Settings;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>The output of mysqldump or a plain pg_dump, read as data.</summary>
internal sealed partial class DumpSource : ISource
{
    private readonly SourceFile _file;
    private readonly bool _isMySql;

    public DumpSource(SourceFile file)
    {
        var beginning = file.Beginning();
        (_file, _isMySql) = (file, !beginning.Contains("PostgreSQL database", StringComparison.Ordinal) && MySql().IsMatch(beginning));

        using var text = file.Open();
        var (tokens, tables) = (new SqlTokens(text, _isMySql), new OrderedDictionary<(string? Schema, string Name), List<string>>());
        foreach (var item in new SqlStatements(tokens, wanted: null).Read())
        {
            tables[item.Table] = [.. tables.GetValueOrDefault(item.Table, []).Union(item.Columns ?? [])];
            if (tables[item.Table].Count > SourceLimits.Columns || tables.Count > 10 * SourceLimits.Columns) throw SourceLimits.TooManyColumns(tokens.Line);
        }

        if (Heading().IsMatch(beginning) && !tokens.HasSeenClosingComment)
        {
            throw new SetupException($"Line {text.Line}: the dump ends here, without its closing comment. It was cut short. Make or copy it again.");
        }

        Tables = tables.Count > 0
            ? [.. tables.Select(table => new SourceTable(table.Key.Schema, table.Key.Name, table.Value))]
            : throw new SetupException($"{file.Path} is an SQL dump that names no columns. Make it again, with its CREATE TABLE statements.");
    }

    public string Description => $"{(_isMySql ? "MySQL" : "SQL")} dump {_file.Path} ({_file.EncodingName})";

    public bool IsFile => true;

    public IReadOnlyList<SourceTable> Tables { get; }

    public double Progress => _file.Progress;

    public static bool Recognises(string beginning) => Heading().IsMatch(beginning) || Statement().IsMatch(beginning);

    public IEnumerable<SourceRow> Read(SourceTable table, IReadOnlyCollection<int> needed)
    {
        using var text = _file.Open();
        foreach (var item in new SqlStatements(new SqlTokens(text, _isMySql), (table.Schema, table.Name)).Read())
        {
            if (item.Row is not { } row) continue;

            var width = (item.Columns ?? table.Columns).Count;
            if ((row.Fault ?? (row.Values.Length == width ? null : $"a row of {table} has {row.Values.Length} values for {width} columns")) is { } fault)
            {
                yield return new SourceRow(row.Number, []) { Fault = fault };
                continue;
            }

            var values = new string?[table.Columns.Count];
            for (var i = 0; i < width; i++) values[item.Columns is null ? i : table.PlaceOf(item.Columns[i])!.Value] = row.Values[i];
            yield return row with { Values = values };
        }
    }

    public void Dispose()
    {
        // Each reading closes its own stream.
    }

    [GeneratedRegex(@"(\A|[\r\n])-- ((MySQL|MariaDB) dump|PostgreSQL database (cluster )?dump)")]
    private static partial Regex Heading();

    [GeneratedRegex(@"(\A|[\r\n])(CREATE TABLE |INSERT INTO |COPY \S+ \(|/\*![0-9]{5} |SET (statement_timeout|SQL_MODE|NAMES)\b)")]
    private static partial Regex Statement();

    [GeneratedRegex(@"`|/\*![0-9]|MySQL|MariaDB|phpMyAdmin")]
    private static partial Regex MySql();
}
