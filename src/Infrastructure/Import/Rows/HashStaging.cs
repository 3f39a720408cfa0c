using System.Security.Cryptography;
using System.Text;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Writing;
using Auth.Infrastructure.Passwords;
using Auth.Infrastructure.Secrets;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>
/// Stages hashes. A fast one waits under a key that dies with this process, and is wrapped in bcrypt only once
/// it is known to be needed: wrapping is by far the slowest part of an import.
/// </summary>
internal sealed class HashStaging(ImportedHashes imported, KeyRing? keys)
{
    private const string Purpose = "staged-digest";

    private readonly byte[] _key = RandomNumberGenerator.GetBytes(32);

    public bool HasDigests { get; private set; }

    public HashRecipe Recipe { get; set; } = HashRecipe.Parse(null, hasSalts: false);

    public void Fill(StagedRow row, string? text, string? salt)
    {
        var hash = imported.Classify(Recipe.Apply(text, salt));

        // The mark outlives the hash. That of a fast one is keyed, or it would let a thief test guesses at full speed.
        (row["scheme"], row["password_mark"]) = (hash.Scheme, Staging.MarkOf(hash.Kind is FastHashScheme ? keys?.Sign(hash.Text, "imported-hash") : hash.Text));
        if (hash.Fault is { } fault)
        {
            row["hash_fault"] = fault switch
            {
                HashFault.Missing => NoteKinds.NoPassword,
                HashFault.Damaged => NoteKinds.DamagedHash,
                HashFault.TooCostly => NoteKinds.CostlyHash,
                _ => NoteKinds.UnknownHash,
            };
        }
        else if (hash.Kind is FastHashScheme)
        {
            row["digest"] = Cipher.Seal(_key, Encoding.UTF8.GetBytes(hash.Text), Purpose);
            HasDigests = true;
        }
        else
        {
            row["password_hash"] = imported.Keep(hash);
        }
    }

    public string Wrap(string digest) => imported.Keep(imported.Classify(Encoding.UTF8.GetString(Cipher.Open(_key, digest, Purpose)!)));

    /// <param name="users">Selects the staged users whose hashes will be written.</param>
    public void WrapDigests(Target target, string users, IImportWatcher watcher)
    {
        target.Derive("import_digests", $"SELECT row_number() OVER () AS place, ordinal, digest FROM {users} s WHERE digest IS NOT NULL", "place");
        var wrapped = target.Create("import_wrapped", [new("ordinal", ColumnKind.Long), new("password_hash", ColumnKind.Text)]);
        var (total, batch) = (target.Count("import_digests"), 16 * Environment.ProcessorCount);
        for (var done = 0L; done < total; done += batch)
        {
            watcher.Advance("Wrapping fast hashes in bcrypt", (double)done / total);
            var waiting = target.Query($"SELECT ordinal, digest FROM import_digests WHERE place > {done} AND place <= {done + batch}").ToList();
            target.Load(wrapped, waiting.AsParallel().Select(found =>
            {
                var row = wrapped.NewRow();
                (row["ordinal"], row["password_hash"]) = (found[0], Wrap((string)found[1]!));
                return row;
            }).ToList());
        }

        target.Execute("UPDATE import_users SET password_hash = w.password_hash FROM import_wrapped w WHERE w.ordinal = import_users.ordinal");
    }
}
