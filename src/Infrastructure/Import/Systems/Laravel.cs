using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Auth.Application.Settings;
using Auth.Domain.Tokens;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>Laravel's table of users, with Fortify's columns.</summary>
internal sealed class Laravel : SourceSystem
{
    private const string Secret = "two_factor_secret";
    private const string ConfirmedAt = "two_factor_confirmed_at";

    public override string Name => "Laravel";

    public override IReadOnlyList<string> OwnColumns => [Secret, ConfirmedAt, "two_factor_recovery_codes"];

    public override IReadOnlyList<string> SettingNames => ["APP_KEY", "APP_PREVIOUS_KEYS", "fortify_confirm"];

    public override bool Recognises(SourceRecord first) => first.Has("password", "remember_token", "email_verified_at");

    public override IEnumerable<string> Cautions(SourceFacts source) => source.FirstUser.Has(Secret)
        ? []
        : ["The table has no columns of Fortify, so it does not show who has a second factor. If another column does, give --map secondFactorSecret=COLUMN."];

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        if (row[Secret] is not { } payload || IsAbandoned(row, source)) return;

        user.SecondFactorIn = Secret;
        if (source.Mentions("APP_KEY") ? source.Setting("APP_KEY") is null : source.Options.AllowWithoutSecondFactor) return;

        var current = source.RequiredSetting("APP_KEY", "It is in the application's .env. To ban those who have a second factor instead, set \"APP_KEY\": null.");
        var keys = CommaList.Split(source.Setting("APP_PREVIOUS_KEYS")).Prepend(current);
        user.TotpSecret = keys.Select(key => Decrypt(payload, key)).FirstOrDefault(secret => secret is not null);
        if (user.TotpSecret is null) row.Reject(Secret, "does not open with APP_KEY");
    }

    /// <summary>Whether an unconfirmed secret counts depends on a setting of Fortify that the table does not show.</summary>
    private static bool IsAbandoned(SourceRecord row, SourceFacts source) =>
        row.Has(ConfirmedAt) && row[ConfirmedAt] is null
        && ((source.Options.AllowWithoutSecondFactor && !source.Mentions("fortify_confirm"))
            || source.RequiredSetting("fortify_confirm", "It is true if config/fortify.php has 'confirm' => true. Give APP_KEY too.") switch
            {
                "true" or "1" => true,
                "false" or "0" => false,
                _ => throw new SetupException("fortify_confirm must be true or false."),
            });

    private static string? Decrypt(string payload, string appKey)
    {
        var key = appKey.StartsWith("base64:", StringComparison.Ordinal) ? HashScheme.FromBase64(appKey["base64:".Length..]) ?? [] : Encoding.UTF8.GetBytes(appKey);
        try
        {
            var message = JsonElement.Parse(HashScheme.FromBase64(payload) ?? []);
            var (iv, value) = (message.Text("iv") ?? "", message.Text("value") ?? "");
            if (!RandomToken.AreEqual(Convert.ToHexStringLower(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(iv + value))), message.Text("mac") ?? "")) return null;

            using var aes = Aes.Create();
            aes.Key = key;
            var plain = Encoding.UTF8.GetString(aes.DecryptCbc(Convert.FromBase64String(value), Convert.FromBase64String(iv)));

            // PHP serializes a string as s:16:"...";
            return plain.Split('"') is [['s', ':', ..], var secret, ";"] ? secret : plain;
        }
        catch (Exception exception) when (exception is JsonException or FormatException or CryptographicException or ArgumentException)
        {
            return null;
        }
    }
}
