using Auth.Application.Settings;
using Auth.Application.Users;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Layout;

/// <summary>Where a declared field's values are.</summary>
/// <param name="Member">The path to the value, where the column holds JSON.</param>
internal sealed record FieldColumn(DeclaredField Field, int Place, string? Member)
{
    public static FieldColumn Find(string name, string column, SourceTable users, DeclaredFields declared)
    {
        var field = declared.All.FirstOrDefault(known => known.Name == name)
            ?? throw new SetupException($"--map fields.{name} names no declared field. Declare it first, as in Auth__Fields__{name}__Type=text.");

        return users.PlaceOf(column) is { } whole ? new(field, whole, null)
            : column.Split('.', 2) is [var holder, var member] && users.PlaceOf(holder) is { } place ? new(field, place, member)
            : throw new SetupException($"--map fields.{name}={column} names no column of {users}. It has: {Spelling.List(users.Columns)}.");
    }
}
