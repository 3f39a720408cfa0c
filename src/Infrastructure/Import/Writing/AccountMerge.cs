using Auth.Infrastructure.Import.Reporting;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Adds the links to providers that no earlier run has brought, so that one removed here stays removed.</summary>
internal sealed class AccountMerge(Staging staging, ImportReport report)
{
    private readonly Target _target = staging.Target;
    private readonly StoredModel _model = staging.Model;

    /// <summary>Returns how many links would go to a second user.</summary>
    public long Find()
    {
        _target.Analyze("import_accounts");
        _target.Derive("import_links", $"""
            SELECT a.*, h.user_id AS holder, row_number() OVER w AS place, coalesce(h.user_id, first_value(a.user_id) OVER w) AS keeper
            FROM import_accounts a
            LEFT JOIN import_known k ON k.id = a.user_id
            LEFT JOIN {_model.Accounts.Sql} h ON h.provider = a.provider AND h.provider_account_id = a.provider_account_id
            WHERE coalesce(k.fate, 'present') = 'present' AND a.user_id IN (SELECT id FROM import_users)
              AND (k.id IS NULL OR NOT EXISTS (SELECT 1 FROM {_model.Imported.Sql} i WHERE i.kind = '{_model.Accounts.Name}' AND i.key = a.mark))
            WINDOW w AS (PARTITION BY a.mark ORDER BY a.ordinal)
            """, "ordinal");
        return _target.Count("import_links WHERE user_id <> keeper");
    }

    public void Report()
    {
        foreach (var row in _target.Query("SELECT keeper, user_id, provider || ':' || provider_account_id FROM import_links WHERE user_id <> keeper ORDER BY ordinal"))
        {
            var (keeper, link) = ((string)row[0]!, (string)row[2]!);
            report.Add(new ImportConflict("duplicate-account", [keeper, (string)row[1]!], [link, link], keeper));
        }
    }

    /// <summary>The links that have no user, and the providers that nobody can sign in with here.</summary>
    public void ReportUnusable(Func<string, bool> isConfigured)
    {
        var providers = _target.Query("SELECT DISTINCT provider FROM import_accounts ORDER BY provider LIMIT 100").Select(row => (string)row[0]!).ToList();
        report.UnconfiguredProviders.AddRange(providers.Where(provider => !isConfigured(provider)));

        foreach (var row in _target.Query("SELECT a.user_id, a.provider FROM import_accounts a LEFT JOIN import_users u ON u.id = a.user_id WHERE u.id IS NULL ORDER BY a.ordinal"))
        {
            report.Add(new ImportNote(NoteKinds.OrphanAccount, (string?)row[0] ?? "(none)", (string?)row[1]));
        }
    }

    public void Write()
    {
        var accounts = _model.Accounts;
        report.Counts["accountsImported"] = _target.Insert(accounts, accounts.ColumnList, $"SELECT {accounts.ColumnList} FROM import_links WHERE holder IS NULL AND place = 1");
        _target.Insert(_model.Imported, "kind, key, was_held", $"SELECT '{accounts.Name}', mark, FALSE FROM import_links WHERE place = 1", "ORDER BY mark ON CONFLICT DO NOTHING");
    }
}
