using System.Security.Cryptography;
using System.Text;
using Auth.Domain.Tokens;
using Auth.Domain.Users;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Temporary tables in our own database. Rows are compared there, so that memory does not grow with their number.</summary>
internal sealed class Staging
{
    public static readonly Column[] HashColumns = [new("scheme", ColumnKind.Text), new("hash_fault", ColumnKind.Text), new("digest", ColumnKind.Text)];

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
        ]);
        _tables[model.Accounts] = target.Create("import_accounts", [.. model.Accounts.Columns, Ordinal, new("mark", ColumnKind.Text)]);
    }

    public Target Target { get; }

    public StoredModel Model { get; }

    public StagingTable Users => _tables[Model.Users];

    public StagingTable Accounts => _tables[Model.Accounts];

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
