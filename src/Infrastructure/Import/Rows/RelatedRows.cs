using System.Buffers.Text;
using System.Globalization;
using System.Text.RegularExpressions;
using Auth.Application.Accounts;
using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Domain.Sessions;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Systems;
using Auth.Infrastructure.Import.Writing;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>Turns the rows that refer to a user into rows to stage. Each method returns false for one that is not wanted.</summary>
internal sealed partial class RelatedRows(SourceLayout layout, ImportOptions options, HashStaging hashes, ISecretBox box, DateTimeOffset now)
{
    private static readonly Dictionary<string, string> Transports = new[] { "Usb", "Nfc", "Ble", "SmartCard", "Hybrid", "Internal" }.ToDictionary(Spelling.Plain);

    public static void FillLink(StagedRow row, string type, string provider, string subject)
    {
        (row["id"], row["type"], row["provider"], row["provider_account_id"]) = (Guid.CreateVersion7().ToString(), type, provider, subject);
        Staging.IdentifyAccount(row);
    }

    public bool FillAccount(StagedRow row, Cells cells)
    {
        var (provider, type) = (cells.Key(RelatedColumns.Provider, cells.Text(RelatedColumns.Provider)), cells.Storable(RelatedColumns.AccountType)?.ToLowerInvariant());
        var subject = cells.Id(RelatedColumns.ProviderAccountId);

        // Better Auth keeps a wallet with its chain, and here it is one identity on every chain.
        if (provider == "siwe" && Wallet().Match(subject ?? "") is { Success: true } wallet) (subject, type) = (wallet.Value.ToLowerInvariant(), null);

        // Applications keep rows for passwords and mailed links here too, and those are no identity elsewhere.
        if (provider is null || subject is null || type is "credentials" or "email") return false;
        if (provider.ToLowerInvariant() is "credential" or "credentials" or "email" or "phone") return false;

        // Identity writes "Google" where a provider's id here is "google".
        if (Spelling.Plain(layout.Accounts!.ColumnsOf(RelatedColumns.Provider)) == "loginprovider") provider = provider.ToLowerInvariant();

        FillLink(row, type ?? "oauth", provider, subject);
        row["access_token"] = Seal(cells.Storable(RelatedColumns.AccessToken));
        row["refresh_token"] = Seal(cells.Storable(RelatedColumns.RefreshToken));
        row["id_token"] = Seal(cells.Storable(RelatedColumns.IdToken));
        (row["token_type"], row["scope"]) = (cells.Storable(RelatedColumns.TokenType), cells.Storable(RelatedColumns.Scope));
        row["session_state"] = cells.Storable(RelatedColumns.SessionState);

        // Some providers' lifetimes were stored in place of the time, which does no harm.
        row["expires_at"] = long.TryParse(cells.Value(RelatedColumns.TokenExpires), CultureInfo.InvariantCulture, out var seconds) && seconds < 100_000_000_000
            ? seconds
            : cells.Optional(read => read.Time(RelatedColumns.TokenExpires))?.ToUnixTimeSeconds();


        // One without a user is staged too, to be reported.
        FillOwner(row, cells, RelatedColumns.AccountUser);
        return true;
    }

    /// <summary>One without a usable id and key is staged too, to be reported.</summary>
    public bool FillPasskey(StagedRow row, Cells cells)
    {
        var (id, key) = (HashScheme.FromBase64(cells.Value(RelatedColumns.PasskeyId)), HashScheme.FromBase64(cells.Value(RelatedColumns.PasskeyKey)));

        // A key in COSE's form is a CBOR map.
        if (id is { Length: > 0 and < 1024 } && key is [>= 0xA3 and <= 0xA8, ..] and { Length: < 4096 })
        {
            (row["id"], row["public_key"], row["name"], row["created_at"], row["is_imported"]) = (Base64Url.EncodeToString(id), key, "Imported passkey", now, true);
            row["sign_count"] = uint.TryParse(cells.Value(RelatedColumns.PasskeyCounter), CultureInfo.InvariantCulture, out var count) ? (long)count : 0L;
            row["transports"] = CommaList.Split(cells.Value(RelatedColumns.PasskeyTransports))
                .Select(name => Transports.GetValueOrDefault(Spelling.Plain(name))).OfType<string>().Distinct().ToArray();
        }

        return FillOwner(row, cells, RelatedColumns.PasskeyUser);
    }

    public bool FillSession(StagedRow row, Cells cells)
    {
        if (cells.Value(RelatedColumns.SessionToken) is not { } token || cells.Time(RelatedColumns.SessionExpires) is not { } expires || expires <= now) return false;

        (row["id"], row["key"], row["method"], row["remember"]) = (Guid.CreateVersion7().ToString(), SessionHandle.Of(token).Key, Session.ImportedMethod, true);
        (row["created_at"], row["renewed_at"], row["expires_at"]) = (now, now, expires);
        return FillOwner(row, cells, RelatedColumns.SessionUser);
    }

    public bool FillPassword(StagedRow row, Cells cells)
    {
        if (cells.Value(UserColumns.Password) is not { } hash) return false;

        hashes.Fill(row, hash, cells.Raw(UserColumns.Salt));
        return FillOwner(row, cells, RelatedColumns.PasswordUser);
    }

    /// <summary>Null for a factor that is not in use.</summary>
    public ImportedUser? ReadFactor(Cells cells) =>
        (!layout.Factors!.Has(RelatedColumns.FactorState) || cells.Value(RelatedColumns.FactorState)?.ToLowerInvariant() == "active"
            || cells.Flag(RelatedColumns.FactorState).IsSet == true)
        && cells.Id(RelatedColumns.FactorUser) is { } id
            ? new() { Id = options.IdPrefix + id, SecondFactorIn = cells.Table.Name, TotpSecret = cells.Value(RelatedColumns.FactorSecret) }
            : null;

    private bool FillOwner(StagedRow row, Cells cells, Field owner)
    {
        if (cells.Id(owner) is not { } id) return false;
        row["user_id"] = options.IdPrefix + id;
        return true;
    }

    private string? Seal(string? token) => token is null ? null : box.Seal(token, ProviderTokens.Purpose);

    [GeneratedRegex(@"\A0x[0-9A-Fa-f]{40}(?=:[0-9]+\z|\z)")]
    private static partial Regex Wallet();
}
