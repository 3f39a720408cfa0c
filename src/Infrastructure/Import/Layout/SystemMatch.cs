using Auth.Application.Settings;
using Auth.Infrastructure.Import.Rows;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Systems;

namespace Auth.Infrastructure.Import.Layout;

/// <summary>Which product a source comes from, if it is a known one, and its tables.</summary>
internal sealed record SystemMatch(SourceSystem? System, SourceTable Users, SourceTable? Side)
{
    private static readonly string[] CommonSettings = ["pepper", "recipe"];

    public static SystemMatch Find(ISource source, TableFinder finder, IReadOnlyList<SourceSystem> systems, bool isTableGiven)
    {
        var firsts = new Dictionary<SourceTable, SourceRecord>(ReferenceEqualityComparer.Instance);
        SourceRecord FirstOf(SourceTable table) => firsts.GetValueOrDefault(table) ?? (firsts[table] = First(source, table));

        // A product may have two such tables, as Devise has for users and admins. Then their names decide, as for any source.
        var recognised = isTableGiven ? null : systems.Select(system => finder.Candidates.Where(table => system.Recognises(FirstOf(table))).ToList()).FirstOrDefault(found => found.Count > 0);
        var users = recognised is [var only] ? only : finder.Users();
        var product = systems.FirstOrDefault(system => system.Recognises(FirstOf(users)));

        var sides = finder.Candidates.Where(table => table != users && table.Schema == users.Schema && product?.IsSideTable(FirstOf(table)) == true).ToList();
        return sides.Count <= 1
            ? new SystemMatch(product, users, sides.SingleOrDefault())
            : throw new SetupException($"Several tables could belong to the users of {product!.Name}: {Spelling.List(sides)}. Join them into one, or leave only one in the source.");
    }

    /// <summary>What the operator must know before anything is written. It stops the import where something is missing.</summary>
    public List<string> Cautions(ISource source, SourceFacts facts)
    {
        string[] known = [.. CommonSettings, .. System?.SettingNames ?? []];
        if (facts.SettingNames.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new SetupException($"--source-settings has {Spelling.Show(unknown)}, which is not read for this source. It takes: {string.Join(", ", known)}.");
        }

        if (facts.Setting("pepper") is { } pepper && pepper != facts.LegacyPepper)
        {
            throw new SetupException("Nothing was written: the source has a pepper, and Auth__Passwords__LegacyPepper is not set to it. Set that, for the import and on the server.");
        }

        (facts.FirstUser, facts.HasSideTable) = (First(source, Users), Side is not null);
        return [.. System?.Cautions(facts) ?? []];
    }

    private static SourceRecord First(ISource source, SourceTable table) => new(table, () => new Cells(
        TableMap.Bare(table), source.Peek(table, 10).DefaultIfEmpty(new SourceRow(0, new string?[table.Columns.Count])).First(), source.IsFile, badRows: null));
}
