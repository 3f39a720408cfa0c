using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Storage;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>Tells what a source is by what it holds, since a file's name may say anything.</summary>
internal static class SourceOpener
{
    /// <returns>An <see cref="ISource"/>, or an <see cref="ExportReader"/> for a file that this server wrote.</returns>
    public static IDisposable Open(ImportOptions options)
    {
        if (PathIn(options.Source) is not { } path) return new PostgresSource(AddressOf(options.Source));
        if (!Directory.Exists(path)) return OpenFile(path, options);

        return new FolderSource(path, [options.SettingsPath, options.ReportPath], file =>
            OpenFile(file, options) as ISource ?? throw new SetupException($"{file} is an export of this server, which is imported by itself. Name it, or move it out of the folder."));
    }

    /// <summary>Null for PostgreSQL. Prisma's <c>file:./dev.db</c> is a path too.</summary>
    public static string? PathIn(string source) => Path.Exists(source) ? source : OutputFile.FileOf(AddressOf(source));

    private static IDisposable OpenFile(string path, ImportOptions options)
    {
        if (!File.Exists(path)) throw new SetupException($"There is no file {path}.");

        var head = HeadOf(path);
        if (head.StartsWith("SQLite format 3\0"u8)) return new SqliteSource(path);
        if (head.StartsWith("PK\x03\x04"u8) || head is [0x1F, 0x8B, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new SetupException($"{path} is a workbook or an archive. Save the sheet as CSV, or unpack the archive.");
        }

        if (head.StartsWith("PGDMP"u8)) throw new SetupException($"{path} is an SQL dump in pg_dump's own format. Make a plain one with: pg_restore --file=dump.sql");

        var file = new SourceFile(path, options.EncodingName);
        var start = file.Beginning().TrimStart();
        if (start.Length == 0) throw new SetupException($"{path} is empty.");
        if (ExportReader.Recognises(start)) return new ExportReader(file);
        if (Regex.IsMatch(start, @"\A(\{|\[\s*([{\[\]""0-9]|\z))")) return new JsonSource(file);
        return DumpSource.Recognises(start) ? new DumpSource(file) : new CsvSource(file);
    }

    private static DatabaseAddress AddressOf(string text)
    {
        try
        {
            return DatabaseAddress.Parse(text);
        }
        catch (SetupException)
        {
            throw new SetupException("SOURCE is neither a file that exists nor a URL like postgres://user:password@host:5432/database.");
        }
    }

    private static ReadOnlySpan<byte> HeadOf(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (!stream.CanSeek) throw new SetupException($"{path} is a pipe, and a source is read more than once. Save it to a file first.");
        if (stream.Length == 0) throw new SetupException($"{path} is empty.");

        var head = new byte[16];
        return head.AsSpan(0, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
    }
}
