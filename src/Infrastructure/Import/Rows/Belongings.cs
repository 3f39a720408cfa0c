using Auth.Application.SecondFactors;
using Auth.Application.Storage;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Systems;
using Auth.Infrastructure.Import.Writing;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>Collects the links and factors that come inside another table's rows, since a connection loads one table at a time.</summary>
internal sealed class Belongings(Staging staging, ISecretBox box)
{
    private readonly List<StagedRow> _accounts = [];
    private readonly List<StagedRow> _factors = [];
    private long _ordinal;

    /// <param name="user">With their id as it is here.</param>
    public void Add(ImportedUser user, Cells cells)
    {
        foreach (var (provider, id) in user.Accounts)
        {
            var link = cells.Optional(read => (read.Key(RelatedColumns.Provider, provider), read.Key(RelatedColumns.ProviderAccountId, id)));
            if (link is ({ } name, { } subject)) RelatedRows.FillLink(NewRow(staging.Accounts, _accounts, user), "oauth", name, subject);
        }

        if (user.LosesPasskey) RelatedRows.FillLink(NewRow(staging.Accounts, _accounts, user), FactorMerge.PasskeyType, "passkey", "");

        var secret = TotpSecrets.Read(user.TotpSecret);
        if (user.SecondFactorIn is null && secret is null) return;

        var factor = NewRow(staging.Factors, _factors, user);
        factor["shown_by"] = user.SecondFactorIn is null ? null : Spelling.Show(user.SecondFactorIn);
        factor["secret"] = secret is null ? null : box.Seal(secret, Authenticators.PurposeFor(user.Id!));
    }

    public void Flush()
    {
        foreach (var (table, rows) in new[] { (staging.Accounts, _accounts), (staging.Factors, _factors) })
        {
            if (rows.Count > 0) staging.Target.Load(table, rows);
            rows.Clear();
        }
    }

    /// <summary>Its ordinal is negative, so that it is never that of a row from a table of accounts.</summary>
    private StagedRow NewRow(StagingTable table, List<StagedRow> waiting, ImportedUser user)
    {
        var row = table.NewRow();
        (row["ordinal"], row["user_id"]) = (long.MinValue + ++_ordinal, user.Id);
        waiting.Add(row);
        return row;
    }
}
