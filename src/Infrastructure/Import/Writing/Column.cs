using Microsoft.EntityFrameworkCore.Metadata;

namespace Auth.Infrastructure.Import.Writing;

internal enum ColumnKind
{
    Text,
    Flag,
    Int,
    Long,
    Time,
    Bytes,
    TextList,

    /// <summary>Any other type, as a module may use.</summary>
    Mapped,
}

internal sealed record Column(string Name, ColumnKind Kind, bool IsRequired = false)
{
    public MappedType? Mapped { get; init; }

    /// <summary>What a row that says nothing about this column gets.</summary>
    public object? Default => !IsRequired ? null : Kind switch
    {
        ColumnKind.Flag => false,
        ColumnKind.Int => 0,
        ColumnKind.Long => 0L,
        ColumnKind.TextList => Array.Empty<string>(),
        ColumnKind.Mapped when Mapped!.Portable.IsValueType => Activator.CreateInstance(Mapped.Portable),
        _ => null,
    };

    public static Column Of(IColumn column)
    {
        var mapped = MappedType.Of(column);
        var kind = (mapped.Portable, mapped.StoreType) switch
        {
            (var type, "text" or "TEXT") when type == typeof(string) => ColumnKind.Text,
            (var type, "boolean" or "INTEGER") when type == typeof(bool) => ColumnKind.Flag,
            (var type, "integer" or "INTEGER") when type == typeof(int) => ColumnKind.Int,
            (var type, "bigint" or "INTEGER") when type == typeof(long) => ColumnKind.Long,
            (var type, "timestamp with time zone" or "INTEGER") when type == typeof(DateTimeOffset) => ColumnKind.Time,
            (var type, "bytea" or "BLOB") when type == typeof(byte[]) => ColumnKind.Bytes,
            (var type, "text[]" or "TEXT") when type == typeof(string[]) => ColumnKind.TextList,
            _ => ColumnKind.Mapped,
        };
        return new Column(column.Name, kind, !column.IsNullable) { Mapped = kind == ColumnKind.Mapped ? mapped : null };
    }
}
