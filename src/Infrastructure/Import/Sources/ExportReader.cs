using System.Text.Json;
using System.Text.RegularExpressions;
using Auth.Application.Passwords;
using Auth.Application.Settings;
using Auth.Domain.Text;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Writing;
using Auth.Infrastructure.Passwords;
using Auth.Infrastructure.Secrets;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>Stages a file that <c>auth-server export</c> wrote.</summary>
internal sealed class ExportReader : IDisposable
{
    public const string Format = "auth-server-export";
    public const int Version = 1;

    private readonly SourceFile _file;
    private readonly TextCursor _text;
    private readonly JsonScanner _json;
    private JsonDocument? _line;
    private long _rows;

    public ExportReader(SourceFile file)
    {
        (_file, _text) = (file, file.Open());
        _json = new JsonScanner(_text);
    }

    private JsonElement Line => _line!.RootElement;

    private string? TableName => Line.TryGetProperty("table", out var name) ? name.GetString() : null;

    public static bool Recognises(string beginning) => Regex.IsMatch(beginning, $$"""\A\{[^{}]*"format"\s*:\s*"{{Format}}"\s*[,}]""");

    public ImportMapping Describe(ImportOptions options) => options is { Table: null, Map: [], IdPrefix: "", Update: false, SettingsPath: null }
        ? new ImportMapping($"JSON Lines file {_file.Path}", "an export of this server", new Dictionary<string, string>(), [], [])
        : throw new SetupException("An export is imported whole, so --table, --map, --id-prefix, --update and --source-settings do not apply.");

    public void Load(Staging staging, ServerSecrets secrets, PasswordSettings passwords, IImportWatcher watcher)
    {
        try
        {
            Advance();
            if (Line.GetProperty("version").GetInt32() > Version) throw Newer("its format");

            var lockedKeys = Line.GetProperty("keyIds").EnumerateArray().Select(id => id.GetString()).ToHashSet();
            for (Advance(); TableName is { } name;)
            {
                var table = staging.Model.Exported.FirstOrDefault(known => known.Name == name) ?? throw Newer($"the table {Spelling.Show(name)}");
                if (table != staging.Model.Keys) RefuseLocked(lockedKeys);

                var staged = staging.Of(table);
                staging.Target.Load(staged, Rows(table, staged, watcher).Select(row =>
                {
                    if (table == staging.Model.Users) PrepareUser(row, passwords);
                    if (table == staging.Model.Accounts) Staging.IdentifyAccount(row);
                    if (table == staging.Model.Keys && Opens(row, secrets)) lockedKeys.Remove((string?)row["key_id"]);
                    return row;
                }));
            }

            RefuseLocked(lockedKeys);
            if (Line.GetProperty("rows").GetInt64() is var stated && (stated != _rows || _json.Peek() >= 0))
            {
                throw new SetupException($"Line {_json.Line}: the export should end here after {stated} rows, and there were {_rows}. Lines were lost or added. Export again.");
            }
        }
        catch (Exception exception) when (exception is KeyNotFoundException or InvalidOperationException or FormatException or JsonException)
        {
            throw new SetupException($"Line {_json.Line}: this is not as auth-server export wrote it. Export again.");
        }
    }

    public void Dispose()
    {
        _line?.Dispose();
        _text.Dispose();
    }

    private static bool Opens(StagedRow key, ServerSecrets secrets) =>
        secrets.ForOpening.Any(secret => new WrappedKey { KeyId = (string)key["key_id"]!, Box = (string)key["box"]! }.Unwrap(secret) is not null);

    private static void RefuseLocked(HashSet<string?> lockedKeys)
    {
        if (lockedKeys.Count == 0) return;
        throw new SetupException("This export was made under another AUTH_SECRET, and what is encrypted in it cannot be opened. Set the same secret, "
            + "or add it as AUTH_SECRET beside a newer AUTH_SECRET_1. If none was set there, it is in the file \"secret\" in that server's data directory.");
    }

    private static void PrepareUser(StagedRow user, PasswordSettings passwords)
    {
        Staging.Identify(user);
        if (ReducedHash.Parse((string?)user["password_hash"]) is { PepperId: not PasswordSettings.NoPepper and var pepper } && !passwords.Peppers.ContainsKey(pepper))
        {
            user["remark"] = NoteKinds.MissingPepper;
        }
    }

    private IEnumerable<StagedRow> Rows(StoredTable table, StagingTable staged, IImportWatcher watcher)
    {
        var columns = table.Columns.ToDictionary(column => column.Name);
        for (; TableName == table.Name; Advance())
        {
            if (_rows++ % 1024 == 0) watcher.Advance("Reading the export", _file.Progress);
            var row = staged.NewRow();
            row["ordinal"] = _rows;
            foreach (var member in Line.GetProperty("row").EnumerateObject())
            {
                var column = columns.GetValueOrDefault(member.Name) ?? throw Newer($"the column {Spelling.Show(member.Name)} of {table.Name}");
                row[column.Name] = member.Value.ValueKind == JsonValueKind.Null ? null : ValueOf(member.Value, column);
            }

            yield return Array.Find(table.Columns, column => column.IsRequired && row[column.Name] is null) is { } missing
                ? throw new SetupException($"Line {_json.Line}: the row has no {missing.Name}.")
                : row;
        }
    }

    private static object ValueOf(JsonElement value, Column column) => column.Kind switch
    {
        ColumnKind.Mapped => value.Deserialize(column.Mapped!.Portable, MappedType.Json)!,
        ColumnKind.Text => TextOf(value),
        ColumnKind.Flag => value.GetBoolean(),
        ColumnKind.Int => value.GetInt32(),
        ColumnKind.Long => value.GetInt64(),
        ColumnKind.Time => value.GetDateTimeOffset(),
        ColumnKind.Bytes => value.GetBytesFromBase64(),
        _ => value.EnumerateArray().Select(TextOf).ToArray(),
    };

    private static string TextOf(JsonElement value) => value.GetString() is { } text && UnicodeText.IsStorable(text) ? text : throw new FormatException();

    private void Advance()
    {
        if (_json.Peek() < 0) throw new SetupException($"Line {_json.Line}: the export ends here, without its closing line. It was cut short. Copy or export it again.");
        _line?.Dispose();
        _line = _json.ReadValue();
    }

    private SetupException Newer(string what) => new($"Line {_json.Line}: this version does not know {what}. Import with a version as new as the one that exported, and with the same modules.");
}
