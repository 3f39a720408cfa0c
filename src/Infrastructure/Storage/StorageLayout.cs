using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Auth.Infrastructure.Storage;

/// <summary>What a server keeps in its database besides the core's tables.</summary>
internal sealed class StorageLayout(IEnumerable<IModuleTables> modules)
{
    private const string ModuleAnnotation = "Auth:Module";

    public static StorageLayout CoreOnly { get; } = new([]);

    public IReadOnlyList<IModuleTables> Modules { get; } = [.. modules];

    /// <summary>The server is mounted in an application, which may keep its own migrations in the same database.</summary>
    public bool IsGuest { get; init; }

    /// <summary>EF Core keeps one model for each of these in a process.</summary>
    public string ModelKey { get; } = string.Join(';', modules.Select(tables => tables.GetType().AssemblyQualifiedName));

    public static bool IsOfModule(IReadOnlyEntityType entity) => entity.FindAnnotation(ModuleAnnotation) is not null;

    public void AddTo(ModelBuilder model)
    {
        foreach (var tables in Modules)
        {
            foreach (var entity in Build(tables, model)) entity.SetAnnotation(ModuleAnnotation, tables.Name);
        }
    }

    /// <summary>Returns the module's entities. None of them can outlive its user, or keep a user from being deleted.</summary>
    public static List<IMutableEntityType> Build(IModuleTables tables, ModelBuilder model)
    {
        var before = model.Model.GetEntityTypes().ToList();
        tables.Build(model);
        var (own, users) = (model.Model.GetEntityTypes().Except(before).ToList(), model.Model.FindEntityType(typeof(User))!);

        foreach (var entity in own)
        {
            if (entity.FindDeclaredProperty("UserId") is { } owner && owner.ClrType == typeof(string) && !owner.IsForeignKey() && !entity.IsOwned())
            {
                entity.AddForeignKey(owner, users.FindPrimaryKey()!, users).DeleteBehavior = DeleteBehavior.Cascade;
            }

            // A key to another of the module's rows holds a user back too, when that row is theirs.
            var holding = entity.GetForeignKeys().Where(key =>
                key.PrincipalEntityType == users ? key.DeleteBehavior != DeleteBehavior.Cascade : key.DeleteBehavior == DeleteBehavior.ClientSetNull);
            foreach (var reference in holding)
            {
                reference.DeleteBehavior = reference.IsRequired ? DeleteBehavior.Cascade : DeleteBehavior.SetNull;
            }
        }

        return own;
    }

    internal sealed class ModelKeys : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (context.GetType(), ((AuthDbContext)context).ModelKey, designTime);
    }
}
