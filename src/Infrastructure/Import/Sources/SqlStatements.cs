using System.Runtime.InteropServices;
using Auth.Application.Settings;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>A table's columns as a statement names them, or one of its rows.</summary>
/// <param name="Columns">Null for a row whose statement names none, and so has them all.</param>
internal readonly record struct DumpItem((string? Schema, string Name) Table, List<string>? Columns, SourceRow? Row);

/// <summary>Finds CREATE TABLE, INSERT and COPY in a dump, and passes over all else.</summary>
/// <param name="wanted">The table whose rows to read. The rows of all others are skimmed.</param>
internal sealed class SqlStatements(SqlTokens tokens, (string? Schema, string Name)? wanted)
{
    private const int MaxTokensInValue = 16;

    private static readonly string[] NoColumns = ["PRIMARY", "UNIQUE", "KEY", "INDEX", "CONSTRAINT", "FOREIGN", "CHECK", "FULLTEXT", "SPATIAL", "EXCLUDE", "LIKE", "PERIOD"];

    // PostgreSQL does not reserve these words, so they may be bare names of columns. mysqldump writes its keywords in upper case.
    private static readonly string[] UnquotedByPgDump = ["key", "index", "period", "spatial", "exclude", "fulltext"];
    private static readonly string[] Modifiers = ["IF", "NOT", "EXISTS", "UNLOGGED", "IGNORE", "DELAYED", "INTO"];

    private SqlToken _now;
    private string? _database;

    public IEnumerable<DumpItem> Read()
    {
        for (Advance(); _now.Kind != TokenKind.End; SkipStatement())
        {
            if (_now.Is("DELIMITER")) SkipRoutines();
            else if (Take("USE")) _database = _now.Text;
            else if (Take("CREATE") && SkipModifiers().Take("TABLE")) yield return new DumpItem(ReadTable(), ReadColumns(), null);
            else if (Take("INSERT") || Take("REPLACE")) foreach (var item in ReadInsert()) yield return item;
            else if (Take("COPY")) foreach (var item in ReadCopy()) yield return item;
        }
    }

    private void Advance() => _now = tokens.Next();

    private bool Take(string wordOrSign)
    {
        if (!_now.Is(wordOrSign)) return false;
        Advance();
        return true;
    }

    private SqlStatements SkipModifiers()
    {
        while (Array.Exists(Modifiers, _now.Is)) Advance();
        return this;
    }

    private void SkipStatement()
    {
        tokens.IsSkimming = true;
        while (_now.Kind != TokenKind.End && !_now.Is(";")) Advance();
        tokens.IsSkimming = false;
        Advance();
    }

    /// <summary>MySQL's triggers and procedures stand between two such lines, and may hold an INSERT.</summary>
    private void SkipRoutines()
    {
        var line = $"DELIMITER{tokens.ReadLine()}";
        while (line is not null && line.Trim() != "DELIMITER ;") line = tokens.ReadLine();
        _now = new SqlToken(TokenKind.Sign, ";");
    }

    private (string? Schema, string Name) ReadTable()
    {
        (string? Schema, string Name) table = (_database, SkipModifiers()._now.Text);
        for (Advance(); Take("."); Advance()) table = (table.Name, _now.Text);
        return table;
    }

    /// <summary>The first word of each item in brackets, except those of keys and constraints.</summary>
    private List<string>? ReadColumns()
    {
        if (!Take("(")) return null;

        List<string> columns = [];
        for (var (depth, isFirst) = (1, true); depth > 0; Advance())
        {
            if (_now.Kind == TokenKind.End) throw CutShort();
            if (isFirst && _now.Kind != TokenKind.Sign && (!Array.Exists(NoColumns, _now.Is) || UnquotedByPgDump.Contains(_now.Text))) columns.Add(_now.Text);
            if (columns.Count > SourceLimits.Columns) throw SourceLimits.TooManyColumns(tokens.Line);

            depth += _now.Is("(") ? 1 : _now.Is(")") ? -1 : 0;
            isFirst = depth == 1 && _now.Is(",");
        }

        return columns;
    }

    private IEnumerable<DumpItem> ReadInsert()
    {
        var (table, columns) = (ReadTable(), ReadColumns());
        if (columns is not null) yield return new DumpItem(table, columns, null);
        if (table != wanted) yield break;

        while (_now.Kind == TokenKind.Word && !_now.Is("VALUES")) Advance();
        if (!Take("VALUES")) throw new SetupException($"Line {tokens.Line}: an INSERT has no VALUES, and nothing in a dump is run.");

        do yield return new DumpItem(table, columns, ReadRow());
        while (Take(","));
        if (_now.Kind == TokenKind.End) throw CutShort();
        if (!_now.Is(";") && !_now.Is("ON")) throw new SetupException($"Line {tokens.Line}: a comma or a semicolon should follow a row.");
    }

    private SourceRow ReadRow()
    {
        var (line, length, values, parts) = (tokens.Line, 0L, new List<string?>(), new List<SqlToken>());
        if (!Take("(")) throw _now.Kind == TokenKind.End ? CutShort() : new SetupException($"Line {line}: a row should begin here, with a bracket.");

        string? fault = null;
        for (var depth = 1; depth > 0; Advance())
        {
            if (_now.Kind == TokenKind.End) throw CutShort();
            if ((length += _now.Text.Length + 1) > SourceLimits.Line) throw SourceLimits.LineTooLong(line);

            depth += _now.Is("(") ? 1 : _now.Is(")") ? -1 : 0;
            if (depth > 1 || (depth == 1 && !_now.Is(",")))
            {
                if (parts.Count < MaxTokensInValue) parts.Add(_now);
                continue;
            }

            if (!SqlValues.TryRead(CollectionsMarshal.AsSpan(parts), out var value)) fault ??= $"value {values.Count + 1} of a row is an SQL expression, and only plain values can be imported";
            values.Add(value);
            parts.Clear();
            if (values.Count > SourceLimits.Columns) throw SourceLimits.TooManyColumns(line);
        }

        return new SourceRow(line, [.. values]) { Fault = fault };
    }

    private IEnumerable<DumpItem> ReadCopy()
    {
        var (table, columns) = (ReadTable(), ReadColumns());
        if (!Take("FROM") || !Take("stdin") || !_now.Is(";")) yield break;
        if (columns is not null) yield return new DumpItem(table, columns, null);

        tokens.IsSkimming = table != wanted;
        tokens.ReadLine();
        while ((tokens.ReadLine() ?? throw CutShort()) is not @"\." and var line)
        {
            if (table == wanted) yield return new DumpItem(table, columns, new SourceRow(tokens.Line, SqlValues.OfCopy(line)));
        }
    }

    private SetupException CutShort() => new($"Line {tokens.Line}: the dump ends inside a statement. It was cut short. Make or copy it again.");
}
