using System.Data.Common;
using System.Net;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Carries a column through the type that EF Core maps it to.</summary>
/// <param name="Portable">The type of its values in an export, which is the same for both databases.</param>
/// <param name="Converter">From that type to the one that this database's driver takes.</param>
internal sealed record MappedType(string StoreType, Type Portable, ValueConverter? Converter)
{
    public static readonly JsonSerializerOptions Json = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new AddressAsText() },
    };

    private readonly MethodInfo _read =
        typeof(DbDataReader).GetMethod(nameof(DbDataReader.GetFieldValue))!.MakeGenericMethod(NotNullable(Converter?.ProviderClrType ?? Portable));

    public static MappedType Of(IColumn column)
    {
        // A column without a property holds a JSON document.
        if (column.PropertyMappings is not [{ Property: var property }, ..]) return new(column.StoreType, typeof(string), null);

        // What a module converts itself may mean nothing as JSON. The ticks of a time on SQLite are the server's doing.
        var (type, converter) = (NotNullable(property.ClrType), column.StoreTypeMapping.Converter);
        var isOwnConversion = (property.GetValueConverter() ?? (object?)property.GetProviderClrType()) is not null && type != typeof(DateTimeOffset);
        return isOwnConversion && converter is not null
            ? new(column.StoreType, NotNullable(converter.ProviderClrType), null)
            : new(column.StoreType, type, converter);
    }

    public object Read(DbDataReader reader, int place)
    {
        var stored = _read.Invoke(reader, [place])!;
        return Converter is null ? stored : Converter.ConvertFromProvider(stored)!;
    }

    /// <summary>SQLite forgets that a <see cref="DateTime"/> was in UTC, and PostgreSQL insists on being told.</summary>
    public object ToStored(object value) => value switch
    {
        _ when Converter is not null => Converter.ConvertToProvider(value)!,
        DateTime time => DateTime.SpecifyKind(time, StoreType.EndsWith("with time zone", StringComparison.Ordinal) ? DateTimeKind.Utc : DateTimeKind.Unspecified),
        _ => value,
    };

    private static Type NotNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    private sealed class AddressAsText : JsonConverter<IPAddress>
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(IPAddress));

        public override IPAddress Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => IPAddress.Parse(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, IPAddress value, JsonSerializerOptions options) => writer.WriteStringValue(value.ToString());
    }
}
