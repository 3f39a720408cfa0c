using System.Buffers;
using System.Text.Json;
using Auth.Application.Settings;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>A JSON value that is broken within bounds that are known, so that the next one can still be read.</summary>
internal sealed class BrokenJsonException(long line, string cause) : Exception($"Line {line}: {cause}.")
{
    public long Line => line;

    public string Cause => cause;
}

/// <summary>Cuts JSON of any size into values of bounded size, each with its line, for the framework's parser to judge.</summary>
internal sealed class JsonScanner(TextCursor text)
{
    private const string NotJson = "this is not valid JSON. Look for a missing quote, comma or brace";

    private static readonly SearchValues<char> StringStops = SearchValues.Create("\"\\\r\n\0");
    private static readonly SearchValues<char> StructureStops = SearchValues.Create("\"{}[]\r\n\0");
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true };

    private readonly ArrayBufferWriter<char> _value = new();

    /// <summary>The line on which the latest value began.</summary>
    public long Line { get; private set; }

    /// <summary>The next character that is not white space, or -1 at the end.</summary>
    public int Peek()
    {
        while (text.Peek() is ' ' or '\t' or '\r' or '\n' or '\uFEFF') text.Next();
        return text.Peek();
    }

    public bool Take(char expected) => Peek() == expected && text.Next() == expected;

    public void Expect(char expected)
    {
        if (Take(expected)) return;
        throw new SetupException($"Line {text.Line}: the JSON {(Peek() < 0 ? "ends early" : "is broken")}: {expected} was expected.");
    }

    /// <summary>Stops once before each item of an array or member of an object, which the caller must read.</summary>
    public IEnumerable<long> Items(char open, char close)
    {
        Expect(open);
        for (var index = 0L; Peek() != close; index++)
        {
            yield return index;
            if (!Take(',')) break;
        }

        Expect(close);
    }

    public string ReadName()
    {
        using var name = ReadValue();
        Expect(':');
        return Fatally(() => TextOf(name.RootElement)) ?? "";
    }

    public JsonDocument ReadValue() => Fatally(() => ReadRow(isInJsonLines: false));

    /// <param name="isInJsonLines">A line that breaks off then spoils no other.</param>
    /// <exception cref="BrokenJsonException">The value is broken, and has been passed.</exception>
    public JsonDocument ReadRow(bool isInJsonLines)
    {
        Peek();
        Line = text.Line;
        _value.ResetWrittenCount();

        var depth = 0;
        do
        {
            if (depth > 0) _value.Write(text.TakeUntil(StructureStops));
            var next = Copy();
            if (next == '"') CopyString(isInJsonLines);
            else if (next is '{' or '[') depth++;
            else if (next is '}' or ']') depth--;
            else if (next is '\r' or '\n' && isInJsonLines && text.Line == Line + 1 && text.Peek() == '{') throw new BrokenJsonException(Line, NotJson);
        }
        while (depth > 0 || (_value.WrittenSpan[0] is not ('"' or '{' or '[') && text.Peek() is > ' ' and not (',' or ']' or '}')));

        try
        {
            return JsonDocument.Parse(_value.WrittenMemory, Lenient);
        }
        catch (JsonException exception)
        {
            // The parser's own message may quote a hash.
            throw new BrokenJsonException(Line + (exception.LineNumber ?? 0), NotJson);
        }
    }

    /// <exception cref="BrokenJsonException">It holds half of a surrogate pair.</exception>
    public string? TextOf(JsonElement value)
    {
        try
        {
            return value.ValueKind switch
            {
                JsonValueKind.Null => null,
                JsonValueKind.String => value.GetString(),

                // MongoDB's exports wrap ids and times: {"$oid": "..."}, {"$date": ...}.
                JsonValueKind.Object when value.GetPropertyCount() == 1 && value.EnumerateObject().First() is { Name: ['$', ..] } only => TextOf(only.Value),
                _ => value.GetRawText(),
            };
        }
        catch (InvalidOperationException)
        {
            throw HalfOfAPair();
        }
    }

    public string NameOf(JsonProperty member)
    {
        try
        {
            return member.Name;
        }
        catch (InvalidOperationException)
        {
            throw HalfOfAPair();
        }
    }

    private static T Fatally<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BrokenJsonException broken)
        {
            throw new SetupException(broken.Message);
        }
    }

    private BrokenJsonException HalfOfAPair() => new(Line, "a string holds half of a surrogate pair, which is not text");

    private void CopyString(bool isInJsonLines)
    {
        for (var start = _value.WrittenCount; ;)
        {
            _value.Write(text.TakeUntil(StringStops));
            if (_value.WrittenCount - start > SourceLimits.Field) throw SourceLimits.FieldTooLong(Line);

            var (line, next) = (text.Line, Copy());
            if (next == '"') return;
            if (next == '\\') Copy();
            if (next is not ('\r' or '\n')) continue;

            var unclosed = new BrokenJsonException(line, "a JSON string is not closed before the line ends");
            throw isInJsonLines && line == Line ? unclosed : new SetupException(unclosed.Message);
        }
    }

    private char Copy()
    {
        var next = text.Next();
        if (next < 0) throw new SetupException($"Line {Line}: the JSON ends early. Is the file cut short, or a closing brace missing?");

        _value.Write([(char)next]);
        return _value.WrittenCount > SourceLimits.Line ? throw SourceLimits.LineTooLong(Line) : (char)next;
    }
}
