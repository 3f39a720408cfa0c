using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Writing;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;

namespace Auth.Infrastructure.Export;

/// <summary>Writes every table, as of one moment, as JSON Lines: a header, a line for each row, and a count that shows the file is whole.</summary>
public sealed class Exporter(AuthDbContext db, DatabaseAddress address, ServerSecrets secrets, TimeProvider clock)
{
    /// <summary>Returns the number of rows by table. The file appears only when it is complete.</summary>
    public IReadOnlyDictionary<string, long> Run(string path)
    {
        OutputFile.RefuseToReplace(path, "FILE", OutputFile.FileOf(address));
        var partial = $"{path}.{RandomNumberGenerator.GetHexString(8, lowercase: true)}.partial";
        var file = OutputFile.Create(partial, "FILE");
        try
        {
            IReadOnlyDictionary<string, long> counts;
            using (file)
            {
                counts = Run(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(partial, path, overwrite: true);
            return counts;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new SetupException($"{path} cannot be written. {exception.Message}");
        }
        finally
        {
            File.Delete(partial);
        }
    }

    public IReadOnlyDictionary<string, long> Run(Stream output)
    {
        var (model, counts) = (new StoredModel(db), new OrderedDictionary<string, long>());
        using var target = Target.Open(address, clock.GetUtcNow());
        target.BeginReading();

        var line = new System.Buffers.ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        void WriteLine(Action members)
        {
            json.WriteStartObject();
            members();
            json.WriteEndObject();
            json.Flush();
            output.Write(line.WrittenSpan);
            output.WriteByte((byte)'\n');
            line.ResetWrittenCount();
            json.Reset();
        }

        WriteLine(() =>
        {
            json.WriteString("format", ExportReader.Format);
            json.WriteNumber("version", ExportReader.Version);
            json.WriteString("exportedAt", clock.GetUtcNow());

            // A key that is locked here already is carried along, and need not open there.
            var keys = target.ReadKeys(model.Keys);
            json.WritePropertyName("keyIds");
            WriteValue(json, keys.Where(key => secrets.ForOpening.Any(secret => key.Unwrap(secret) is not null)).Select(key => key.KeyId).Distinct().ToArray());
        });

        foreach (var table in model.Exported)
        {
            counts[table.Name] = 0;
            foreach (var values in target.Read(table))
            {
                counts[table.Name]++;
                WriteLine(() => WriteRow(json, table, values));
            }
        }

        WriteLine(() => json.WriteNumber("rows", counts.Values.Sum()));
        return counts;
    }

    private static void WriteRow(Utf8JsonWriter json, StoredTable table, object?[] values)
    {
        json.WriteString("table", table.Name);
        json.WriteStartObject("row");
        for (var i = 0; i < values.Length; i++)
        {
            json.WritePropertyName(table.Columns[i].Name);
            WriteValue(json, values[i]);
        }

        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, object? value) => JsonSerializer.Serialize(json, value, MappedType.Json);
}
