using Auth.Domain.Accounts;
using Auth.Domain.ApiKeys;
using Auth.Domain.Audit;
using Auth.Domain.Outbox;
using Auth.Domain.Passkeys;
using Auth.Domain.SecondFactors;
using Auth.Domain.Sessions;
using Auth.Domain.Throttling;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Secrets;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Auth.Infrastructure.Storage;

/// <summary>The tables. Their prefix lets them share a database with an application's own <c>users</c> and <c>sessions</c>.</summary>
internal static class AuthModel
{
    private static readonly Lazy<IReadOnlyEntityType[]> Entities = new(() =>
    {
        var model = new ModelBuilder();
        Build(model);
        return [.. model.Model.GetEntityTypes()];
    });

    /// <summary>Whether the class or the table is one of these.</summary>
    public static bool Has(Type type, string? table) =>
        Entities.Value.Any(entity => entity.ClrType == type || string.Equals(entity.GetTableName(), table, StringComparison.OrdinalIgnoreCase));

    public static void Build(ModelBuilder model)
    {
        var users = model.Entity<User>().ToTable("auth_users");
        users.HasKey(u => u.Id);
        users.Property(u => u.Version).IsConcurrencyToken();

        // Two edits of different fields write the same column, so the later one must see the earlier.
        users.Property(u => u.Fields).IsConcurrencyToken();
        users.HasMany(u => u.Logins).WithOne().HasForeignKey(l => l.UserId);
        users.Navigation(u => u.Logins).AutoInclude();
        users.HasIndex(u => u.ContactEmail).HasFilter("contact_email IS NOT NULL");

        model.Entity<Login>().ToTable("auth_logins").HasKey(l => l.Key);

        model.Owned<Account>("auth_accounts").HasIndex(a => new { a.Provider, a.ProviderAccountId }).IsUnique();

        var sessions = model.Owned<Session>("auth_sessions");
        sessions.HasIndex(s => s.Key).IsUnique();
        sessions.HasIndex(s => s.ExpiresAt);

        var tokens = model.Owned<VerificationToken>("auth_tokens");
        tokens.HasKey(t => t.Hash);
        tokens.Property(t => t.Purpose).HasConversion<string>();
        tokens.HasIndex(t => t.ExpiresAt);

        model.Owned<TotpFactor>("auth_totp_factors").HasKey(f => f.UserId);
        model.Owned<RecoveryCode>("auth_recovery_codes").HasKey(c => c.Hash);
        model.Owned<Passkey>("auth_passkeys");

        var throttles = model.Entity<ThrottleCounter>().ToTable("auth_throttles");
        throttles.HasKey(t => t.Key);
        throttles.HasIndex(t => t.ExpiresAt);

        model.Entity<OutboxMessage>().ToTable("auth_outbox").HasIndex(m => new { m.Kind, m.DueAt });

        var audit = model.Entity<AuditEntry>().ToTable("auth_audit");
        audit.HasIndex(e => e.At);
        audit.HasIndex(e => new { e.UserId, e.Id });
        audit.HasIndex(e => new { e.Type, e.At });

        model.Entity<ApiKey>().ToTable("auth_api_keys").HasIndex(k => k.Hash).IsUnique();
        model.Entity<WrappedKey>().ToTable("auth_keys");
        model.Entity<ImportedRow>().ToTable("auth_imported").HasKey(r => new { r.Kind, r.Key });

        // EF Core finds only public properties by itself.
        model.Columns<User>(nameof(User.HasUnusedReset), nameof(User.HadVerifiedEmail), nameof(User.BrowserGeneration));
        model.Columns<VerificationToken>(nameof(VerificationToken.SessionId));
        model.Columns<Passkey>(nameof(Passkey.IsImported));
        model.Columns<ImportedRow>(nameof(ImportedRow.PasswordMark), nameof(ImportedRow.NameMark), nameof(ImportedRow.ImageMark), nameof(ImportedRow.FieldMarks));
    }

    private static void Columns<T>(this ModelBuilder model, params string[] properties)
        where T : class
    {
        foreach (var property in properties) model.Entity<T>().Property(property);
    }

    /// <summary>A table whose rows belong to a user, and go when the user does.</summary>
    private static EntityTypeBuilder<T> Owned<T>(this ModelBuilder model, string table)
        where T : class
    {
        var entity = model.Entity<T>().ToTable(table);
        entity.HasOne<User>().WithMany().HasForeignKey("UserId").OnDelete(DeleteBehavior.Cascade);
        return entity;
    }
}
