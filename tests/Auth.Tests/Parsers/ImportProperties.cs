using System.Text.Json;
using System.Text.Json.Nodes;
using Auth.Application.Passwords;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Passwords;
using CsCheck;
using static Auth.Tests.Parsers.Seeded;

namespace Auth.Tests.Parsers;

public class ImportProperties
{
    private static readonly Gen<string[][]> Table = Text.Select(text => $"<{text}>").Array[1, 4].Array[1, 4];

    private static readonly Gen<string> Hash = Gen.OneOf(
        "$2b$04$abcdefghijklmnopqrstuuAbCdEfGhIjKlMnOpQrStUvWxYz01234",
        "$argon2id$v=19$m=16,t=1,p=1$c29tZXNhbHRzb21lc2FsdA$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA",
        Convert.ToBase64String([1, 0, 0, 0, 1, 0, 0, 0, 9, 0, 0, 0, 16, .. new byte[48]]),
        Convert.ToBase64String(new byte[49]),
        "pbkdf2_sha256$9$salt$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=",
        "$pbkdf2-sha512$i=9$c29tZXNhbHQ$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=",
        $"scrypt$2$salt$1$1${Convert.ToBase64String(new byte[64])}",
        "bcrypt_sha256$$2b$04$abcdefghijklmnopqrstuuAbCdEfGhIjKlMnOpQrStUvWxYz01234",
        "$wp$2y$04$abcdefghijklmnopqrstuuAbCdEfGhIjKlMnOpQrStUvWxYz01234",
        "$P$5abcdefghAbCdEfGhIjKlMnOpQrStU.");

    [Fact]
    public void CSV_gives_back_the_fields_that_were_quoted_into_it() =>
        Gen.Select(Table, Gen.OneOf(',', ';', '\t', '|'), Gen.OneOf("\n", "\r\n", "\r"), Gen.Bool).Always(parts =>
        {
            var (table, delimiter, newline, quotesAll) = parts;
            string Field(string text) => quotesAll || text.IndexOfAny([delimiter, '\r', '\n']) >= 0 ? $"\"{text.Replace("\"", "\"\"")}\"" : text;

            var read = ReadCsv(string.Join(newline, table.Select(row => string.Join(delimiter, row.Select(Field)))), delimiter);

            JsonSerializer.Serialize(read).Should().Be(JsonSerializer.Serialize(table));
        });

    [Fact]
    public void JSON_is_cut_into_the_values_that_the_framework_reads() => Gen.Select(Table, Gen.Bool).Always(parts =>
    {
        var rows = parts.Item1.Select(row => new JsonObject { [row[0]] = JsonSerializer.SerializeToNode(row), ["n"] = row.Length, ["none"] = null });
        var json = new JsonArray([.. rows, 7, true]).ToJsonString(new JsonSerializerOptions { WriteIndented = parts.Item2 });
        using var whole = JsonDocument.Parse(json);

        ReadJson(json).Should().Equal(whole.RootElement.EnumerateArray().Select(item => item.GetRawText()));
    });

    [Fact]
    public void A_damaged_file_is_read_or_refused_by_its_line() => Table.Select(table => JsonSerializer.Serialize(table)).Damaged().Always(text =>
    {
        foreach (var refusal in new[] { Record.Exception(() => ReadJson(text)), Record.Exception(() => ReadCsv(text, ',')) }.OfType<Exception>())
        {
            refusal.Should().BeOfType<SetupException>().Which.Message.Should().MatchRegex(@"\ALine \d+");
        }
    });

    [Fact]
    public void A_damaged_hash_is_classified_and_then_refuses_a_password_without_throwing()
    {
        var imported = new ImportedHashes(new PasswordSettings());
        Hash.Always(hash => ForeignHash.Classify(hash).Fault.Should().BeNull(), count: 20);

        Hash.Damaged().Always(text =>
        {
            var hash = ForeignHash.Classify(text);
            (hash.Scheme is null).Should().Be(hash.Fault is HashFault.Missing or HashFault.Unknown);
            imported.Verify("a guess", ImportedHashes.Mark(hash.Scheme ?? ForeignHash.Sha256Scheme, text)).Matches.Should().BeFalse();
        });
    }

    private static List<string?[]> ReadCsv(string csv, char delimiter)
    {
        using var text = new TextCursor(new StringReader(csv));
        var (records, rows) = (new CsvRecords(text, delimiter), new List<string?[]>());
        while (records.Read() is { } row) rows.Add(row);
        return rows;
    }

    private static List<string> ReadJson(string json)
    {
        using var text = new TextCursor(new StringReader(json));
        var scanner = new JsonScanner(text);
        return [.. scanner.Items('[', ']').Select(_ =>
        {
            using var value = scanner.ReadValue();
            return value.RootElement.GetRawText();
        })];
    }
}
