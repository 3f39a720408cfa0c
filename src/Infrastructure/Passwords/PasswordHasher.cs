using System.Security.Cryptography;
using System.Text;
using Auth.Application.Passwords;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.Passwords;

/// <summary>
/// Makes a plain bcrypt hash where bcrypt reads the whole password and no pepper is set. Otherwise it reduces the password
/// by HMAC-SHA256 first, and stores a <see cref="ReducedHash"/>.
/// </summary>
internal sealed partial class PasswordHasher(PasswordSettings settings, HashingWorkers workers, ImportedHashes imported, ILogger<PasswordHasher> logger)
    : IPasswordHasher
{
    private const string NoPepper = PasswordSettings.NoPepper;

    private string PepperId => settings.PepperId ?? NoPepper;

    public Task<Result<string>> HashAsync(string password, CancellationToken ct) => workers.RunAsync(() => Hash(password), ct);

    public Task<Result<PasswordMatch>> VerifyAsync(string password, string? hash, CancellationToken ct) =>
        workers.RunAsync(() => hash is null || password.Length == 0 ? Refuse(costPaid: null) : Verify(password, hash), ct);

    private string Hash(string typed)
    {
        var (password, salt) = (UnicodeText.Normalize(typed, NormalizationForm.FormC), Bcrypt.NewSalt(settings.BcryptCost));
        return PepperId == NoPepper && FitsBcrypt(password)
            ? Bcrypt.Hash(password, salt)
            : new ReducedHash(PepperId, Bcrypt.Hash(Reduce(password, salt, PepperOf(PepperId)!), salt)).ToString();
    }

    private PasswordMatch Verify(string typed, string stored)
    {
        if (ImportedHashes.IsImported(stored))
        {
            var match = imported.Verify(typed, stored);
            return match.Matches ? new PasswordMatch(true, match.ReadWholePassword ? Hash(typed) : null) : Refuse(match.BcryptCost);
        }

        var password = UnicodeText.Normalize(typed, NormalizationForm.FormC);
        var (pepperId, hash) = ReducedHash.Parse(stored) is { } reduced ? (reduced.PepperId, reduced.Bcrypt) : (null, stored);
        if (Bcrypt.CostOf(hash) is not { } cost) return Refuse(costPaid: null);

        var input = pepperId is null ? (FitsBcrypt(password) ? password : null)
            : PepperOf(pepperId) is { } pepper ? Reduce(password, Bcrypt.SaltOf(hash), pepper)
            : null;
        if (input is null) return Refuse(costPaid: null);
        if (!Bcrypt.Verify(input, hash))
        {
            if (pepperId is null || !settings.FormerPeppers.TryGetValue(pepperId, out var former)) return Refuse(cost);
            if (Bcrypt.Verify(Reduce(password, Bcrypt.SaltOf(hash), former), hash)) return new PasswordMatch(true, Hash(typed));
            return Refuse(cost, secondCostPaid: cost);
        }

        var isCurrent = cost >= settings.BcryptCost && PepperId.Equals(pepperId ?? NoPepper, StringComparison.OrdinalIgnoreCase);
        return new PasswordMatch(true, isCurrent ? null : Hash(typed));
    }

    /// <summary>Works on until the refusal has cost one hash at today's cost, or its speed would show who is registered.</summary>
    private PasswordMatch Refuse(int? costPaid, int? secondCostPaid = null)
    {
        // While a pepper has two readings, a wrong password costs two hashes.
        var second = settings.FormerPeppers.Count > 0 ? CostsOwed(secondCostPaid, settings.BcryptCost) : [];
        foreach (var cost in CostsOwed(costPaid, settings.BcryptCost).Concat(second)) Bcrypt.Hash("decoy", Bcrypt.NewSalt(cost));
        return new PasswordMatch(false);
    }

    /// <summary>Each cost doubles the work, so those from the one paid to just below today's add up to the difference.</summary>
    internal static IEnumerable<int> CostsOwed(int? costPaid, int today) => costPaid is { } paid ? Enumerable.Range(paid, Math.Max(0, today - paid)) : [today];

    /// <summary>Bcrypt repeats its input with a NUL between, so it cannot tell "a" from "a\0a".</summary>
    private static bool FitsBcrypt(string password) => Encoding.UTF8.GetByteCount(password) < Bcrypt.MaxBytes && !password.Contains('\0');

    /// <summary>With the salt in it, the digest cannot be looked up in another site's leak of unsalted hashes.</summary>
    private static string Reduce(string password, string salt, string pepper) =>
        Convert.ToBase64String(HMACSHA256.HashData(Encoding.UTF8.GetBytes(pepper), Encoding.UTF8.GetBytes(salt + password)));

    private string? PepperOf(string id)
    {
        if (id == NoPepper) return "";
        if (settings.Peppers.TryGetValue(id, out var pepper)) return pepper;
        LogMissingPepper(id);
        return null;
    }

    [LoggerMessage(LogLevel.Error, "A password was hashed with Auth__Passwords__Peppers__{Id}, which is not set. Set it again, or those users must reset their passwords.")]
    private partial void LogMissingPepper(string id);
}
