using System.Security.Cryptography;
using System.Text;
using Auth.Domain.Tokens;
using Auth.Domain.Users;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Temporary tables in our own database. Rows are compared there, so that memory does not grow with their number.</summary>
internal sealed class Staging
{
    private static readonly Column[] HashColumns =
        [new("scheme", ColumnKind.Text), new("hash_fault", ColumnKind.Text), new("digest", ColumnKind.Text), new("password_mark", ColumnKind.Int)];

    private static readonly Column Ordinal = new("ordinal", ColumnKind.Long);

    private readonly Dictionary<StoredTable, StagingTable> _tables = [];

    public Staging(Target target, StoredModel model)
    {
        (Target, Model) = (target, model);
        _tables[model.Users] = target.Create("import_users",
        [
            .. model.Users.Columns, Ordinal, .. HashColumns,
            new("seniority", ColumnKind.Long, IsRequired: true), new("is_held", ColumnKind.Flag, IsRequired: true), new("remark", ColumnKind.Text),
            new("email_key", ColumnKind.Text), new("username_key", ColumnKind.Text),
            new("email_mark", ColumnKind.Int), new("username_mark", ColumnKind.Int), new("origin_mark", ColumnKind.Int),
            new("name_mark", ColumnKind.Int), new("image_mark", ColumnKind.Int), new("field_marks", ColumnKind.Text), new("is_unverified", ColumnKind.Flag, IsRequired: true),
        ]);
        _tables[model.Accounts] = target.Create("import_accounts", [.. model.Accounts.Columns, Ordinal, new("mark", ColumnKind.Text)]);
        Passwords = target.Create("import_passwords", [Ordinal, new("user_id", ColumnKind.Text), new("password_hash", ColumnKind.Text), .. HashColumns]);
        Factors = target.Create("import_factors", [Ordinal, new("user_id", ColumnKind.Text), new("shown_by", ColumnKind.Text), new("secret", ColumnKind.Text)]);
    }

    public Target Target { get; }

    public StoredModel Model { get; }

    public StagingTable Users => _tables[Model.Users];

    public StagingTable Accounts => _tables[Model.Accounts];

    public StagingTable Passwords { get; }

    public StagingTable Factors { get; }

    /// <summary>The tables, other than users and accounts, that something was staged for.</summary>
    public IEnumerable<StoredTable> Others => _tables.Keys.Except([Model.Users, Model.Accounts]);

    public StagingTable Of(StoredTable table) =>
        _tables.GetValueOrDefault(table) ?? (_tables[table] = Target.Create($"import_rows_{_tables.Count}", [.. table.Columns, Ordinal]));

    public static void Identify(StagedRow user)
    {
        var (email, username) = (KeyOf(user["email"]), KeyOf(user["username"]));
        (user["email_key"], user["username_key"], user["email_mark"], user["username_mark"]) = (email, username, MarkOf(email), MarkOf(username));
    }

    /// <summary>Hashed, because the record of an import outlives the user.</summary>
    public static void IdentifyAccount(StagedRow account) => account["mark"] = RandomToken.Hash($"{account["provider"]}\n{account["provider_account_id"]}");

    public static int? MarkOf(string? text) =>
        text is null ? null : System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string? KeyOf(object? login) => login is string text ? Login.KeyOf(text) : null;
}
