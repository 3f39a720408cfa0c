using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Auth.Domain.Text;
using Auth.Domain.Users;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Writing;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>Turns a source's users into rows to stage.</summary>
internal sealed partial class UserRows(ISource source, SourceLayout layout, ImportOptions options, HashStaging hashes, DateTimeOffset now)
{
    private readonly TableMap _map = layout.Users;

    public void Fill(StagedRow row, Cells cells)
    {
        var hash = ForeignHash.Classify(cells.Value(UserColumns.Password));
        var (name, image) = ProfileOf(cells);
        var email = cells.Key(UserColumns.Email, cells.Value(UserColumns.Email));
        var username = layout.NameMayBeLogin && hash.Fault != HashFault.Missing && (layout.NameIsLogin || email is null)
            ? cells.Key(UserColumns.Name, cells.Text(UserColumns.Name))
            : cells.Key(UserColumns.Username, cells.Text(UserColumns.Username));

        var id = _map.Has(UserColumns.Id) ? cells.Id(UserColumns.Id) : IdFrom(email ?? username);
        var createdAt = cells.Time(UserColumns.CreatedAt);
        var (isVerified, verifiedAt) = cells.Flag(UserColumns.EmailVerified);

        row["id"] = options.IdPrefix + (id ?? throw cells.Broken(UserColumns.Id, "is empty"));
        (row["email"], row["username"], row["name"]) = (email, username, UnicodeText.Tidy(name?.ReplaceLineEndings(" ").Replace('\t', ' '), User.MaxNameLength));
        row["image"] = image?.Length > User.MaxImageLength ? null : UnicodeText.Tidy(image, User.MaxImageLength);
        row["email_verified_at"] = email is not null && isVerified == true ? verifiedAt ?? now : null;
        (row["created_at"], row["imported_at"], row["roles"]) = (createdAt ?? now, now, RolesOf(cells));
        row["seniority"] = source.IsFile ? 0 : long.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var serial) ? serial : createdAt?.UtcTicks ?? 0;
        row["remark"] = email is not null && EmailAddress.ParseOrNull(email) is null ? NoteKinds.InvalidEmail
            : name?.Length > User.MaxNameLength || image?.Length > User.MaxImageLength ? NoteKinds.ProfileCut
            : null;

        Staging.Identify(row);
        hashes.Fill(row, hash, cells.Raw(UserColumns.Salt));
        if (row["password_hash"] is string stored) row["origin_mark"] = Staging.MarkOf(source.Description + stored);
        Hold(row, cells);
    }

    private void Hold(StagedRow row, Cells cells)
    {
        foreach (var place in layout.Unclear.Places)
        {
            // Even "false" may keep a user out, under a name such as is_unlocked.
            if (cells.ValueAt(place) is not (null or "[]" or "{}")) throw cells.BrokenAt(place, layout.Unclear.Explain(place));
        }

        var (locked, factor) = (Holds.Lock(_map, cells, now, refuseUnknownStatus: !options.AllowLocked), Holds.SecondFactor(_map, cells));
        row["is_held"] = locked is not null || factor is not null;

        var reason = locked is not null && !options.AllowLocked ? $"{Holds.LockedReason} ({Spelling.Show(locked)})." : null;
        if (factor is not null && !options.AllowWithoutSecondFactor) reason = $"{reason} {Holds.SecondFactorReason} ({Spelling.Show(factor)}).".TrimStart();
        if (reason is not null) (row["banned_at"], row["ban_reason"], row["import_cut_off_at"]) = (now, reason, now);
    }

    /// <summary>The same login gives the same id, so that a second run knows the user.</summary>
    private static string? IdFrom(string? login)
    {
        if (login is null) return null;
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes(login))[..16];
        (bytes[6], bytes[8]) = ((byte)(bytes[6] & 0x0F | 0x80), (byte)(bytes[8] & 0x3F | 0x80));
        return new Guid(bytes, bigEndian: true).ToString();
    }

    private static (string? Name, string? Image) ProfileOf(Cells cells)
    {
        var name = cells.Text(UserColumns.Name) ?? $"{cells.Text(UserColumns.FirstName)} {cells.Text(UserColumns.LastName)}".Trim();
        var image = cells.Value(UserColumns.Image);
        if (cells.Value(UserColumns.Metadata) is not { } json) return (name, image);
        try
        {
            var metadata = JsonElement.Parse(json);
            string? First(params string[] keys) => keys
                .Select(key => metadata.ValueKind == JsonValueKind.Object && metadata.TryGetProperty(key, out var value) ? value : default)
                .Where(value => value.ValueKind == JsonValueKind.String).Select(value => value.GetString()).FirstOrDefault(text => text != "");

            return (name == "" ? First("full_name", "name", "display_name") : name, image ?? First("avatar_url", "picture"));
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw cells.Broken(UserColumns.Metadata, "is not valid JSON. Mend it, or give --map metadata=");
        }
    }

    private static string[] RolesOf(Cells cells)
    {
        if (cells.Value(UserColumns.Roles) is not { } list) return [];
        string[] roles = [.. RoleInList().Matches(list).Select(role => role.Value.Trim()).Where(role => role != "").Distinct().Order(StringComparer.Ordinal)];
        return Array.Find(roles, role => !Roles.IsValidName(role)) is { } odd
            ? throw cells.Broken(UserColumns.Roles, $"holds \"{Spelling.Show(odd)}\", but a role has up to 64 letters, digits and _.:-")
            : roles;
    }

    // A JSON array, a PostgreSQL array, or names with commas between.
    [GeneratedRegex("""[^\[\]{}",;|]+""")]
    private static partial Regex RoleInList();
}
