using System.Security.Cryptography;
using Auth.Application.Site;
using Auth.Application.Storage;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;
using OtpNet;

namespace Auth.Application.SecondFactors;

/// <summary>A secret for an authenticator app, and the URI for its QR code.</summary>
public sealed record TotpEnrolment(string Secret, string Uri);

/// <summary>Authenticator apps: RFC 6238 with six digits and steps of 30 seconds.</summary>
public sealed class Authenticators(IAuthDbContext db, ISecretBox box, BrandSettings brand, TimeProvider clock)
{
    public const int Digits = 6;
    private const int RecoveryCodeCount = 10;

    /// <summary>How many steps a code may be early or late.</summary>
    internal int Drift { get; init; } = 1;

    internal async Task<TotpEnrolment> BeginAsync(User user, CancellationToken ct)
    {
        var secret = Base32Encoding.ToString(RandomNumberGenerator.GetBytes(20));
        var factor = await db.TotpFactors.FindAsync([user.Id], ct) ?? db.TotpFactors.Add(new TotpFactor { UserId = user.Id }).Entity;
        factor.BeginEnrolment(box.Seal(secret, PurposeFor(user.Id)));
        await db.SaveChangesAsync(ct);
        return Describe(user, secret);
    }

    /// <summary>Turns the pending secret into the factor at the next save. Null if the code is wrong.</summary>
    internal async Task<IReadOnlyList<string>?> ConfirmAsync(User user, string code, CancellationToken ct)
    {
        var factor = await db.TotpFactors.FindAsync([user.Id], ct);
        if (factor is null || StepOf(code, factor.PendingSecret, user) is not { } step) return null;

        factor.ConfirmEnrolment(step);
        user.Supersede(new SecondFactorAdded(user) { Detail = "an authenticator app" });
        return await ReplaceRecoveryCodesAsync(user, ct);
    }

    /// <summary>One conditional update spends the code, so that of several requests with it only one passes.</summary>
    internal async Task<bool> SpendAsync(User user, string code, CancellationToken ct)
    {
        var factor = db.TotpFactors.Where(f => f.UserId == user.Id);
        if (StepOf(code, await factor.Select(f => f.Secret).SingleOrDefaultAsync(ct), user) is not { } step) return false;

        var spent = 0;
        await db.InTransactionAsync(
            async () => spent = await factor.Where(f => f.LastStep < step).ExecuteUpdateAsync(set => set.SetProperty(f => f.LastStep, step), ct), ct);
        return spent == 1;
    }

    internal async Task<IReadOnlyList<string>> ReplaceRecoveryCodesAsync(User user, CancellationToken ct)
    {
        string[] codes = [.. Enumerable.Range(0, RecoveryCodeCount).Select(_ => RecoveryCode.Create())];
        db.RecoveryCodes.RemoveRange(await db.RecoveryCodes.Where(c => c.UserId == user.Id).ToListAsync(ct));
        db.RecoveryCodes.AddRange(codes.Select(code => new RecoveryCode { Hash = RecoveryCode.HashOf(code), UserId = user.Id }));
        return codes;
    }

    private TotpEnrolment Describe(User user, string secret)
    {
        var (issuer, login) = (Uri.EscapeDataString(brand.Name), Uri.EscapeDataString(user.Email ?? user.Username ?? user.Id));
        return new TotpEnrolment(secret, $"otpauth://totp/{issuer}:{login}?secret={secret}&issuer={issuer}");
    }

    private long? StepOf(string code, string? sealedSecret, User user)
    {
        if (sealedSecret is null) return null;
        var totp = new Totp(Base32Encoding.ToBytes(box.Open(sealedSecret, PurposeFor(user.Id))));
        return totp.VerifyTotp(clock.GetUtcNow().UtcDateTime, Compact(code), out var step, new VerificationWindow(previous: Drift, future: Drift)) ? step : null;
    }

    /// <summary>Apps show a code in two groups, and people type the space.</summary>
    internal static string Compact(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));

    internal static string PurposeFor(string userId) => $"totp:{userId}";
}
