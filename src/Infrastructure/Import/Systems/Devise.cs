using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>The users of Rails with Devise, with Lockable and devise-two-factor.</summary>
internal sealed class Devise : SourceSystem
{
    private const string Encryption = "active_record_encryption";
    private const string Advice = $"bin/rails credentials:show prints it. To ban those who have a second factor instead, set \"{Encryption}\": null.";

    private byte[][]? _keys;
    private TimeSpan? _lockTime;

    public override string Name => "Devise";

    public override IReadOnlyList<string> OwnColumns => ["locked_at", "unlock_token"];

    public override IReadOnlyList<string> SettingNames => ["unlock_strategy", "unlock_in", Encryption];

    public override bool Recognises(SourceRecord first) => first.Has("encrypted_password", "reset_password_token");

    public override IEnumerable<string> Cautions(SourceFacts source)
    {
        if (!source.Mentions("pepper") && string.IsNullOrEmpty(source.LegacyPepper))
        {
            yield return "If config.pepper is set in devise.rb, nobody can sign in until it is Auth__Passwords__LegacyPepper. Try one known password, with --check LOGIN.";
        }

        var strategy = source.Setting("unlock_strategy")?.TrimStart(':');
        if (strategy is "time" or "both")
        {
            _lockTime = int.TryParse(source.Setting("unlock_in") ?? "3600", NumberStyles.None, CultureInfo.InvariantCulture, out var seconds)
                ? TimeSpan.FromSeconds(seconds)
                : throw new SetupException("unlock_in must be a number of seconds.");
        }

        if (strategy is null && source.FirstUser.Has("locked_at"))
        {
            yield return "Everyone with locked_at is banned. If locks end by themselves, give unlock_strategy in --source-settings.";
        }
    }

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        if (row.Time("locked_at") is { } since && !(source.Now - since > _lockTime)) user.LockedBy ??= "locked_at";
        if (user.SecondFactorIn is null || row["otp_secret"] is not ['{', ..] message) return;
        if (source.Mentions(Encryption) ? source.Setting(Encryption) is null : source.Options.AllowWithoutSecondFactor) return;

        user.TotpSecret = (_keys ??= KeysOf(source)).Select(key => Decrypt(JsonElement.Parse(message), key)).FirstOrDefault(secret => secret is not null);
        if (user.TotpSecret is null) row.Reject("otp_secret", $"does not open with the keys in {Encryption}");
    }

    /// <summary>Rails 7.1 changed the default digest, so without one both are tried.</summary>
    private static byte[][] KeysOf(SourceFacts source)
    {
        var (key, salt) = (source.RequiredSetting($"{Encryption}.primary_key", Advice), source.RequiredSetting($"{Encryption}.key_derivation_salt", Advice));
        var named = source.Setting($"{Encryption}.hash_digest_class")?.Split(':')[^1];
        return
        [
            .. new[] { HashAlgorithmName.SHA256, HashAlgorithmName.SHA1 }.Where(digest => (named ?? digest.Name) == digest.Name)
                .Select(digest => Rfc2898DeriveBytes.Pbkdf2(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(salt), 65536, digest, 32)),
        ];
    }

    private static string? Decrypt(JsonElement message, byte[] key)
    {
        byte[] Part(string path) => HashScheme.FromBase64(message.Text(path)) ?? [];
        try
        {
            using var aes = new AesGcm(key, 16);
            var plain = new byte[Part("p").Length];
            aes.Decrypt(Part("h.iv"), Part("p"), Part("h.at"), plain);
            return Encoding.UTF8.GetString(plain);
        }
        catch (Exception exception) when (exception is CryptographicException or ArgumentException)
        {
            return null;
        }
    }
}
