namespace Auth.Infrastructure.Import.Systems;

/// <summary>
/// What is special about the files of one product. Columns with usual names are read without it, so it states only the rest.
/// Register one as transient: each import gets its own.
/// </summary>
public abstract class SourceSystem
{
    /// <summary>What the import calls it.</summary>
    public abstract string Name { get; }

    /// <summary>Defaults for <c>--map</c>, such as <c>id=localId</c>. One that names a column which the source lacks is dropped.</summary>
    public virtual IReadOnlyList<string> Map => [];

    /// <summary>The columns whose meaning it knows, so that none is guessed to be a password, a lock or a second factor.</summary>
    public virtual IReadOnlyList<string> OwnColumns => [];

    /// <summary>The members that <c>--source-settings</c> may have for it.</summary>
    public virtual IReadOnlyList<string> SettingNames => [];

    /// <summary>Whether a table is this product's table of users.</summary>
    /// <param name="first">Its first row, or a row of nulls if it has none.</param>
    public abstract bool Recognises(SourceRecord first);

    /// <summary>Called once, before any row. Returns what the operator must know, or throws a <c>SetupException</c> to stop the import.</summary>
    public abstract IEnumerable<string> Cautions(SourceFacts source);

    /// <summary>Corrects and completes a user, as read from the usual columns.</summary>
    public abstract void Amend(ImportedUser user, SourceRecord row, SourceFacts source);

    /// <summary>Whether another table of the source holds users' hashes or second factors.</summary>
    public virtual bool IsSideTable(SourceRecord first) => false;

    /// <summary>The id of a side table's user, with the hash or the factor that this row gives them. Null if it gives nothing.</summary>
    public virtual ImportedUser? ReadSideRow(SourceRecord row, SourceFacts source) => null;
}
