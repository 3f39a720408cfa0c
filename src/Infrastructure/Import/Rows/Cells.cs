using System.Collections.Frozen;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Auth.Domain.Text;
using Auth.Domain.Users;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>A value that cannot be understood. It spoils its row, unless the row can do without it.</summary>
internal sealed class BadValueException(string cause) : Exception(cause);

/// <summary>One row's values by field, understood.</summary>
internal readonly struct Cells(TableMap map, SourceRow row, bool isFile, ImportReport? badRows)
{
    private const int MaxKeyLength = 320;

    private static readonly FrozenSet<string> Blank = Words(@"null \N (null) <null> none nil nan nat na n/a #n/a undefined - 0000-00-00");
    private static readonly FrozenSet<string> Yes = Words("true t yes y 1 -1 on x ✓ ✔ checked enabled verified confirmed wahr ja vrai oui verdadero sí si vero sim");
    private static readonly FrozenSet<string> No = Words("false f no n 0 off unchecked disabled unverified unconfirmed pending falsch nein faux non falso não");

    public SourceTable Table => map.Table;

    /// <summary>For a value that is no free text, so that any word for "nothing" means nothing.</summary>
    public static bool IsBlank([NotNullWhen(false)] string? value) => string.IsNullOrWhiteSpace(value) || Blank.Contains(value.Trim()) || value == "0000-00-00 00:00:00";

    /// <summary>Exactly as the source has it.</summary>
    public string? Raw(Field field) => map[field] is [var place, ..] ? row.Values[place] : null;

    public string? Text(Field field) => Raw(field)?.Trim() is { Length: > 0 } text ? text : null;

    public string? Value(Field field) => Raw(field) is var value && IsBlank(value) ? null : value.Trim();

    /// <summary>A value to store whole.</summary>
    public string? Storable(Field field) => Value(field) is not { } value ? null
        : value.Length > SourceLimits.Field ? throw Broken(field, "is longer than the limit of 1,048,576 characters")
        : UnicodeText.IsStorable(value) ? value
        : throw Broken(field, "holds a NUL character");

    /// <summary>An id or a login, which is indexed and cannot be tidied without becoming another.</summary>
    public string? Key(Field field, string? text) => text is null ? null
        : text.Length > MaxKeyLength || (!Ascii.IsValid(text) && Login.KeyOf(text).Length > MaxKeyLength)
            ? throw Broken(field, $"is longer than the limit of {MaxKeyLength} characters")
        : text.Any(char.IsControl) ? throw Broken(field, "holds a line break or another control character")
        : text;

    public string? Id(Field field)
    {
        var id = Key(field, Text(field));
        return !isFile ? id : id switch
        {
            [>= '1' and <= '9', '.' or ',', .., 'E' or 'e', '+', _, _] =>
                throw Broken(field, $"is {id}: a spreadsheet has rounded it. Export the column again as text"),

            // A data frame writes the whole number 12 as 12.0.
            [_, .., '.', '0'] when id[..^2].All(char.IsAsciiDigit) => id[..^2],
            _ => id,
        };
    }

    public DateTimeOffset? Time(Field field) => map[field] is [var place, ..] ? TimeAt(place) : null;

    /// <summary>A column that says yes either in so many words or by holding the time at which it became so.</summary>
    public (bool? IsSet, DateTimeOffset? Since) FlagAt(int place)
    {
        if (row.Values[place] is var value && IsBlank(value)) return (null, null);
        if (Yes.Contains(value.Trim())) return (true, null);
        if (No.Contains(value.Trim())) return (false, null);
        if (decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number is 0 or 1) return (number == 1, null);
        if (!value.Any(char.IsAsciiDigit)) throw BrokenAt(place, $"is \"{Spelling.Show(value)}\", which is neither true, false nor a time{WayOut(place)}");

        // Some programs write the smallest time they have for "never".
        var time = TimeAt(place);
        return time > DateTimeOffset.UnixEpoch ? (true, time) : (false, null);
    }

    public (bool? IsSet, DateTimeOffset? Since) Flag(Field field) => map[field] is [var place, ..] ? FlagAt(place) : (null, null);

    public DateTimeOffset? TimeAt(int place)
    {
        if (row.Values[place] is var value && IsBlank(value)) return null;
        try
        {
            return Times.Parse(value.Trim(), map.DateOrder);
        }
        catch (FormatException exception)
        {
            throw BrokenAt(place, $"is \"{Spelling.Show(value)}\", which {exception.Message}{WayOut(place)}");
        }
    }

    public string? RawAt(int place) => row.Values[place];

    public string? ValueAt(int place) => row.Values[place] is var value && IsBlank(value) ? null : value.Trim();

    /// <summary>Holds anything but a blank, an empty list or a word for no.</summary>
    public bool HasSomethingAt(int place) => ValueAt(place) is { } value and not ("[]" or "{}") && !No.Contains(value);

    public JsonElement JsonAt(int place)
    {
        try
        {
            return JsonElement.Parse(ValueAt(place) ?? "null");
        }
        catch (JsonException)
        {
            throw BrokenAt(place, $"is not valid JSON{WayOut(place)}");
        }
    }

    /// <summary>Reads a value that its row can do without.</summary>
    public T? Optional<T>(Func<Cells, T> read)
    {
        try
        {
            return read(this);
        }
        catch (BadValueException bad)
        {
            LeaveOut(bad);
            return default;
        }
    }

    public void LeaveOut(BadValueException bad) => badRows?.Add(Describe(bad.Message, isKept: true));

    public BadRow Describe(string cause, bool isKept)
    {
        var id = map[UserColumns.Id] is [var place] && Spelling.Show(row.Values.ElementAtOrDefault(place)) is not "" and var shown ? shown : null;
        return new BadRow(map.Table.ToString(), row.File, row.Number, id, cause, isKept)
        {
            Place = !isFile ? $"Row {row.Number} of {map.Table}{(id is null ? "" : $" (id {id})")}"
                : row.File is null ? $"Line {row.Number}"
                : $"{Spelling.Show(row.File)}: Line {row.Number}",
        };
    }

    public BadValueException Broken(Field field, string cause) => map[field] is [var place, ..] ? BrokenAt(place, cause) : new($"{field.Name} {cause}");

    public BadValueException BrokenAt(int place, string cause) =>
        new($"{Spelling.Show(map.Table.Columns[place])} {cause}{(cause.EndsWith('=') ? " to leave it out" : "")}");

    private string WayOut(int place) => map.FieldAt(place) is { } field && field != UserColumns.Special ? $". If the column means something else, give --map {field.Name}=" : "";

    private static FrozenSet<string> Words(string words) => words.Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase);
}
