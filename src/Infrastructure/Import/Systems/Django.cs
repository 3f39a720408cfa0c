using Auth.Application.Settings;
using OtpNet;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>Django's table of users, with django-otp's table of devices if that is there.</summary>
internal sealed class Django : SourceSystem
{
    public override string Name => "Django";

    public override bool Recognises(SourceRecord first) => first.Has("password", "last_login", "is_superuser");

    public override IEnumerable<string> Cautions(SourceFacts source) => source.HasSideTable
        ? ["Of django-otp's devices only totpdevice is read. Users with only another kind, such as email or phone, will get in by their password alone."]
        : ["Django's users do not show who has a second factor. If the site uses django-otp, dump otp_totp.totpdevice too."];

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        // So Django marks a password that cannot be used.
        if (user.PasswordHash is ['!', ..]) user.PasswordHash = null;
    }

    public override bool IsSideTable(SourceRecord first) => first.Has("key", "step", "t0", "digits", "confirmed");

    public override ImportedUser? ReadSideRow(SourceRecord row, SourceFacts source) => !row.IsSet("confirmed") ? null : new()
    {
        Id = (row["user_id"] ?? row["user"]) is var id && id is not ['[', ..]
            ? id
            : throw new SetupException("Nothing was written: the devices name their users by natural keys. Run dumpdata without --natural-foreign."),
        SecondFactorIn = "totpdevice",
        TotpSecret = (row["step"], row["t0"], row["digits"], row["key"]) is ("30", "0", "6", { } key) && key.Length % 2 == 0 && key.All(char.IsAsciiHexDigit)
            ? Base32Encoding.ToString(Convert.FromHexString(key))
            : null,
    };
}
