using System.Text;
using Auth.Application.Passwords;
using Auth.Application.Settings;
using Auth.Domain.Text;

namespace Auth.Infrastructure.Passwords;

/// <param name="BcryptCost">The bcrypt work that a failed check has done, if any.</param>
/// <param name="ReadWholePassword">False if the scheme ignored part of what was typed, which then must not become the password.</param>
internal readonly record struct ImportedMatch(bool Matches, int? BcryptCost = null, bool ReadWholePassword = true);

/// <summary>Hashes that other systems made, stored as <c>import:SCHEME:DATA</c> until their owners next sign in.</summary>
public sealed class ImportedHashes
{
    private const string Prefix = "import:";

    private readonly PasswordSettings _settings;
    private readonly HashScheme[] _schemes;

    public ImportedHashes(PasswordSettings settings) : this(settings, [])
    {
    }

    /// <param name="settings">The section <c>Auth__Passwords</c>.</param>
    /// <param name="added">The schemes of modules, which are asked first.</param>
    internal ImportedHashes(PasswordSettings settings, IEnumerable<HashScheme> added)
    {
        (_settings, _schemes) = (settings, [.. added, .. ForeignHash.BuiltIn]);
        if (Array.Find(_schemes, scheme => scheme.Name.Contains(':') || _schemes.Count(other => other.Name == scheme.Name) > 1) is { } misnamed)
        {
            throw new SetupException($"The hash scheme {misnamed.GetType().Name} needs a name that no other has, without a colon.");
        }
    }

    public static bool IsImported(string hash) => hash.StartsWith(Prefix, StringComparison.Ordinal);

    public static string MarkBcrypt(string hash) => Mark(ForeignHash.BcryptScheme, hash);

    internal static string Mark(string scheme, string hash) => $"{Prefix}{scheme}:{hash}";

    internal ForeignHash Classify(string? value) => ForeignHash.Classify(value, _schemes);

    /// <summary>What to store for a usable hash. For a fast one, this takes as long as a bcrypt hash.</summary>
    internal string Keep(ForeignHash hash) => Mark(hash.Scheme!, hash.Kind is FastHashScheme fast ? fast.Wrap(hash.Text, _settings.BcryptCost) : hash.Text);

    internal ImportedMatch Verify(string typed, string stored)
    {
        if (stored.Split(':', 3) is not [_, var name, var hash] || Array.Find(_schemes, known => known.Name == name) is not { } scheme) return new ImportedMatch(false);

        var peppers = scheme.TakesPepper ? PeppersFor(typed) : [""];
        var matched = FormsOf(typed).FirstOrDefault(form => peppers.Exists(pepper => scheme.Matches(form, pepper, hash)));
        return new ImportedMatch(matched is not null, scheme.BcryptCostOf(hash), scheme.ReadsWhole(matched ?? "", hash));
    }

    private List<string> PeppersFor(string typed)
    {
        // Users may come from several systems, of which only one had the pepper. The pepper is still no part of anyone's password.
        var peppers = new[] { _settings.LegacyPepper, _settings.FormerLegacyPepper }.OfType<string>().Where(pepper => pepper.Length > 0).ToList();
        if (!peppers.Exists(pepper => typed.EndsWith(pepper, StringComparison.Ordinal))) peppers.Add("");
        return peppers;
    }

    /// <summary>The old system hashed accents in whichever form that day's device sent.</summary>
    private static IEnumerable<string> FormsOf(string typed) => new[]
    {
        UnicodeText.Repair(typed),
        UnicodeText.Normalize(typed, NormalizationForm.FormC),
        UnicodeText.Normalize(typed, NormalizationForm.FormD),
    }.Distinct();
}
