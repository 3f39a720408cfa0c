using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Systems;

/// <summary><c>wp_users</c>, with <c>wp_usermeta</c> for the Two Factor plugin if that is there.</summary>
internal sealed class WordPress : SourceSystem
{
    public override string Name => "WordPress";

    public override IReadOnlyList<string> Map => ["createdAt=user_registered"];

    // WordPress itself ignores user_status.
    public override IReadOnlyList<string> OwnColumns => ["user_status", "spam"];

    public override bool Recognises(SourceRecord first) => first.Has("user_login", "user_pass");

    public override IEnumerable<string> Cautions(SourceFacts source) => source.HasSideTable
        ? ["Of the plugins that add a second factor or block users, only Two Factor is read."]
        : ["wp_users does not show who has a second factor, or whom a plugin blocks. For the Two Factor plugin, dump wp_usermeta too."];

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        if (row.IsSet("spam")) user.LockedBy ??= "spam";
        if (user.PasswordHash is { Length: 32 } hash && hash.All(char.IsAsciiHexDigit)) user.PasswordHash = WordPressMd5.Prefix + hash;
    }

    public override bool IsSideTable(SourceRecord first) => first.Has("umeta_id", "user_id", "meta_key", "meta_value");

    public override ImportedUser? ReadSideRow(SourceRecord row, SourceFacts source) => (row["meta_key"], row["meta_value"]) switch
    {
        ("_two_factor_totp_key", { } key) => new() { Id = row["user_id"], TotpSecret = key },
        ("_two_factor_enabled_providers", not (null or "a:0:{}")) => new() { Id = row["user_id"], SecondFactorIn = "_two_factor_enabled_providers" },
        _ => null,
    };
}
