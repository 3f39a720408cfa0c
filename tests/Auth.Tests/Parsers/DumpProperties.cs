using System.Text.Json;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;
using CsCheck;
using static Auth.Tests.Parsers.Seeded;

namespace Auth.Tests.Parsers;

public class DumpProperties
{
    private static readonly Gen<string?> Value =
        Gen.OneOf(Text.Select(string? (text) => text), Joined(Gen.OneOf("'", "\\", "),(", ";", "--", "/*", "$$", "\\.", "\\N", "NULL")).Select(string? (text) => text), Gen.Const((string?)null));

    private static readonly Gen<string?[][]> Rows = Value.Array[2].Array[1, 4];

    private static readonly Dictionary<string, Func<string?[][], string>> Writers = new()
    {
        ["mysql"] = rows => $"INSERT INTO `t` VALUES {Tuples(rows, text => $"'{Escaped(text).Replace("'", "\\'")}'")};",
        ["standard"] = rows => $"INSERT INTO t (a, b) VALUES {Tuples(rows, text => $"'{text.Replace("'", "''")}'")};",
        ["escape string"] = rows => $"INSERT INTO \"t\" VALUES {Tuples(rows, text => $"E'{Escaped(text).Replace("'", "''")}'::text")};",
        ["copy"] = rows => $"COPY t (a, b) FROM stdin;\n{string.Concat(rows.Select(row => string.Join('\t', row.Select(text => text is null ? "\\N" : Escaped(text))) + "\n"))}\\.\n",
    };

    [Theory, InlineData("mysql"), InlineData("standard"), InlineData("escape string"), InlineData("copy")]
    public void A_dump_gives_back_the_values_that_were_written_into_it(string dialect) => Rows.Always(rows =>
    {
        var ofAnotherTable = Writers[dialect](rows).Replace("INTO ", "INTO other.").Replace("COPY ", "COPY other.");

        JsonSerializer.Serialize(Read($"{ofAnotherTable}\n{Writers[dialect](rows)}", dialect)).Should().Be(JsonSerializer.Serialize(rows));
    });

    [Theory, InlineData("mysql"), InlineData("standard"), InlineData("escape string"), InlineData("copy")]
    public void A_damaged_dump_is_read_or_refused_by_its_line(string dialect) =>
        Rows.Select(rows => $"CREATE TABLE t (a text, b varchar(3) DEFAULT ',');\n{Writers[dialect](rows)}").Damaged().Always(text =>
            Record.Exception(() => Read(text, dialect))?.Should().BeOfType<SetupException>().Which.Message.Should().MatchRegex(@"\ALine \d+"));

    [Fact]
    public void A_value_past_the_limit_is_refused_and_deep_brackets_do_no_harm()
    {
        Assert.Throws<SetupException>(() => Read($"INSERT INTO t VALUES ('{new string('a', 5 << 20)}', 1);", "mysql")).Message.Should().StartWith("Line 1");
        Assert.Throws<SetupException>(() => Read($"INSERT INTO t VALUES ({new string('(', 1 << 20)}", "mysql")).Message.Should().StartWith("Line 1");
    }

    private static string Escaped(string text) => text.Replace("\\", "\\\\").Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t");

    private static string Tuples(string?[][] rows, Func<string, string> quote) =>
        string.Join(',', rows.Select(row => $"({string.Join(',', row.Select(text => text is null ? "NULL" : quote(text)))})"));

    private static List<string?[]> Read(string dump, string dialect)
    {
        using var text = new TextCursor(new StringReader(dump));
        return [.. new SqlStatements(new SqlTokens(text, dialect == "mysql"), (null, "t")).Read().Select(item => item.Row?.Values).OfType<string?[]>()];
    }
}
