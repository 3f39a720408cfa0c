using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Domain.Text;
using Auth.Domain.Users;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Systems;
using Auth.Infrastructure.Import.Writing;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>Turns a source's users into rows to stage.</summary>
internal sealed partial class UserRows(ISource source, SourceLayout layout, SourceFacts facts, HashStaging hashes)
{
    private readonly TableMap _map = layout.Users;
    private readonly ImportOptions _options = facts.Options;
    private readonly DateTimeOffset _now = facts.Now;

    /// <summary>Returns the user, with their id as it is here, or null for a row that is no person.</summary>
    public ImportedUser? Fill(StagedRow row, Cells cells)
    {
        var (isVerified, verifiedAt) = cells.Optional(read => read.Flag(UserColumns.EmailVerified));
        var user = Read(cells);
        user.IsEmailVerified = _map.Has(UserColumns.EmailVerified) ? isVerified == true : null;
        layout.System?.Amend(user, new SourceRecord(cells), facts);
        if (user.IsIgnored) return null;

        var email = cells.Optional(read => read.Key(UserColumns.Email, user.Email));
        var isNameLogin = layout.NameMayBeLogin && user.PasswordHash is not null && (layout.NameIsLogin || user.Email is null);
        var username = cells.Optional(read => isNameLogin ? read.Key(UserColumns.Name, read.Text(UserColumns.Name)) : read.Key(UserColumns.Username, user.Username));
        var id = cells.Key(UserColumns.Id, user.Id) ?? (_map.Has(UserColumns.Id) ? null : IdFrom(email ?? username)) ?? throw cells.Broken(UserColumns.Id, "is empty");
        var createdAt = cells.Optional(read => read.Time(UserColumns.CreatedAt));

        (row["id"], row["email"], row["username"]) = (user.Id = _options.IdPrefix + id, email, username);
        (row["email_verified_at"], row["is_unverified"]) = (email is not null && user.IsEmailVerified == true ? verifiedAt ?? _now : null, user.IsEmailVerified == false);
        (row["created_at"], row["imported_at"], row["roles"]) = (createdAt ?? _now, _now, cells.Optional(RolesOf) ?? []);
        row["seniority"] = source.IsFile ? 0 : long.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var serial) ? serial : createdAt?.UtcTicks ?? 0;
        Staging.Identify(row);
        FillProfile(row, user, email);
        FieldValues.Fill(row, cells, layout.Declared);

        hashes.Fill(row, user.PasswordHash, cells.Raw(UserColumns.Salt));
        if (row["password_hash"] is string stored) row["origin_mark"] = Staging.MarkOf(source.Description + stored);

        row["is_held"] = user.LockedBy is not null;
        if (user.LockedBy is not null && !_options.AllowLocked)
        {
            (row["banned_at"], row["ban_reason"], row["import_cut_off_at"]) = (_now, $"{Holds.LockedReason} ({Spelling.Show(user.LockedBy)}).", _now);
        }

        return user;
    }

    private ImportedUser Read(Cells cells)
    {
        foreach (var place in layout.Unclear.Places)
        {
            // Even "false" may keep a user out, under a name such as is_unlocked. It is the mapping that is at fault, and not this row.
            if (cells.ValueAt(place) is null or "[]" or "{}") continue;
            throw new SetupException(cells.Describe(cells.BrokenAt(place, layout.Unclear.Explain(place)).Message, isKept: false).ToString());
        }

        var metadata = _map[UserColumns.Metadata] is [var column] ? cells.Optional(read => read.JsonAt(column)) : default;
        var name = cells.Text(UserColumns.Name) ?? $"{cells.Text(UserColumns.FirstName)} {cells.Text(UserColumns.LastName)}".Trim();
        return new ImportedUser
        {
            Id = cells.Id(UserColumns.Id),
            Email = cells.Value(UserColumns.Email),
            Username = cells.Text(UserColumns.Username),
            Name = name == "" ? metadata.Text("full_name") ?? metadata.Text("name") ?? metadata.Text("display_name") : name,
            Image = cells.Value(UserColumns.Image) ?? metadata.Text("avatar_url") ?? metadata.Text("picture"),
            PasswordHash = cells.Value(UserColumns.Password),
            LockedBy = Holds.Lock(_map, cells, _now, refuseUnknownStatus: !_options.AllowLocked),
            SecondFactorIn = Holds.SecondFactor(_map, cells),
            TotpSecret = _map[UserColumns.TotpSecret].Select(place => TotpSecrets.Read(cells.ValueAt(place))).FirstOrDefault(secret => secret is not null),
        };
    }

    /// <summary>What the source has no column for gets no mark, so that an update leaves it alone.</summary>
    private void FillProfile(StagedRow row, ImportedUser user, string? email)
    {
        var name = UnicodeText.Tidy(user.Name?.ReplaceLineEndings(" ").Replace('\t', ' '), User.MaxNameLength);
        var image = user.Image?.Length > User.MaxImageLength ? null : UnicodeText.Tidy(user.Image, User.MaxImageLength);
        (row["name"], row["name_mark"]) = (name, Staging.MarkOf(name ?? (_map.Has(UserColumns.Name) || _map.Has(UserColumns.FirstName) ? "" : null)));
        (row["image"], row["image_mark"]) = (image, Staging.MarkOf(image ?? (_map.Has(UserColumns.Image) ? "" : null)));
        row["remark"] = email is not null && EmailAddress.ParseOrNull(email) is null ? NoteKinds.InvalidEmail
            : user.Name?.Length > User.MaxNameLength || user.Image?.Length > User.MaxImageLength ? NoteKinds.ProfileCut
            : null;
    }

    /// <summary>The same login gives the same id, so that a second run knows the user.</summary>
    private static string? IdFrom(string? login)
    {
        if (login is null) return null;
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes(login))[..16];
        (bytes[6], bytes[8]) = ((byte)(bytes[6] & 0x0F | 0x80), (byte)(bytes[8] & 0x3F | 0x80));
        return new Guid(bytes, bigEndian: true).ToString();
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
