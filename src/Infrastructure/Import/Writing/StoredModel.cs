using Auth.Domain.Accounts;
using Auth.Domain.Audit;
using Auth.Domain.Passkeys;
using Auth.Domain.SecondFactors;
using Auth.Domain.Sessions;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace Auth.Infrastructure.Import.Writing;

/// <param name="Columns">Without a key that the database counts out itself, which means nothing in another.</param>
/// <param name="Sql">The name as SQL must write it.</param>
/// <param name="Owner">The column that refers to a user.</param>
internal sealed record StoredTable(string Name, string Sql, Column[] Columns, string[] Key, bool HasCountedKey, string? Owner)
{
    public string ColumnList => string.Join(", ", Columns.Select(column => $"\"{column.Name}\""));

    /// <summary>A module's table keeps even a counted key, since the module's other rows and its users may hold it.</summary>
    public bool IsOfModule { get; init; }

    /// <summary>Its references to other tables, beyond the one to its owner.</summary>
    public IReadOnlyList<Reference> References { get; init; } = [];
}

/// <param name="Sql">The table that it refers to.</param>
internal sealed record Reference(string Sql, (string Own, string Other)[] Columns);

/// <summary>Our tables as EF Core's model has them, so that export and import carry a new table or column without being told.</summary>
internal sealed class StoredModel
{
    private readonly IModel _model;
    private readonly ISqlGenerationHelper _sql;
    private readonly OrderedDictionary<string, StoredTable> _tables = [];

    public StoredModel(AuthDbContext db)
    {
        (_model, _sql) = (db.Model, db.GetService<ISqlGenerationHelper>());
        HashSet<ITable> seen = [];
        foreach (var entity in _model.GetEntityTypes())
        {
            foreach (var mapping in entity.GetTableMappings()) AddAfterItsParents(mapping.Table, seen);
        }
    }

    /// <summary>Each comes after those that it refers to.</summary>
    public IEnumerable<StoredTable> All => _tables.Values;

    /// <summary>Keys first, so that a wrong secret shows at once. Logins are left out: they follow from the users.</summary>
    public IEnumerable<StoredTable> Exported => new[] { Keys, Users }.Union(All).Where(table => table != Logins);

    public StoredTable Users => field ??= TableOf<User>();

    public StoredTable Logins => field ??= TableOf<Login>();

    public StoredTable Accounts => field ??= TableOf<Account>();

    public StoredTable Sessions => field ??= TableOf<Session>();

    public StoredTable Tokens => field ??= TableOf<VerificationToken>();

    public StoredTable TotpFactors => field ??= TableOf<TotpFactor>();

    public StoredTable Passkeys => field ??= TableOf<Passkey>();

    public StoredTable Keys => field ??= TableOf<WrappedKey>();

    public StoredTable Audit => field ??= TableOf<AuditEntry>();

    public StoredTable Imported => field ??= TableOf<ImportedRow>();

    /// <summary>A dry run may not migrate, so a temporary view takes the place of each table that is missing or out of date. Call it first.</summary>
    public void StandInForWhatIsMissing(Target target)
    {
        foreach (var (index, table) in All.ToList().Index())
        {
            var present = target.ColumnsOf(table);
            if (!table.Columns.All(column => present.Contains(column.Name))) _tables[table.Name] = table with { Sql = target.CreateView($"import_stand_in_{index}", table, present) };
        }
    }

    private StoredTable TableOf<TRow>() => _tables[_model.FindEntityType(typeof(TRow))!.GetTableName()!];

    private void AddAfterItsParents(ITable table, HashSet<ITable> seen)
    {
        if (!seen.Add(table)) return;

        foreach (var reference in table.ForeignKeyConstraints) AddAfterItsParents(reference.PrincipalTable, seen);
        _tables[table.Name] = Describe(table);
    }

    private StoredTable Describe(ITable table)
    {
        static bool IsGenerated(IColumn column, ValueGenerated when) => column.PropertyMappings.Any(mapping => mapping.Property.ValueGenerated == when);

        var isOfModule = table.EntityTypeMappings.Any(mapping => mapping.TypeBase is IEntityType entity && StorageLayout.IsOfModule(entity));
        var key = table.PrimaryKey!.Columns;
        var counted = key is [var only] && IsGenerated(only, ValueGenerated.OnAdd) && Column.Of(only).Kind is ColumnKind.Int or ColumnKind.Long ? only : null;
        var carried = table.Columns.Where(column => (isOfModule || column != counted) && !IsGenerated(column, ValueGenerated.OnAddOrUpdate));

        var owner = table.ForeignKeyConstraints
            .Where(reference => reference.MappedForeignKeys.Any(to => to.PrincipalEntityType.ClrType == typeof(User) && to.DeleteBehavior == DeleteBehavior.Cascade))
            .OrderByDescending(reference => reference.Columns[0].Name == "user_id")
            .FirstOrDefault();

        return new StoredTable(table.Name, SqlOf(table), [.. carried.Select(Column.Of)], [.. key.Select(column => column.Name)], counted is not null, owner?.Columns[0].Name)
        {
            IsOfModule = isOfModule,
            References = [.. table.ForeignKeyConstraints.Where(reference => reference != owner && reference.PrincipalTable != table).Select(ReferenceOf)],
        };
    }

    private Reference ReferenceOf(IForeignKeyConstraint key) =>
        new(SqlOf(key.PrincipalTable), [.. key.Columns.Zip(key.PrincipalColumns, (own, other) => (own.Name, other.Name))]);

    private string SqlOf(ITable table) => _sql.DelimitIdentifier(table.Name, table.Schema);
}
