using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>What kept a user from signing in with the password alone. Each check returns the column that says so.</summary>
internal static class Holds
{
    public const string LockedReason = "Locked out in the system that this user was imported from";
    public const string SecondFactorReason = "Had a second factor that could not be imported";

    private static readonly string[] ShutStates =
        ["banned", "blocked", "closed", "deactivated", "deleted", "disabled", "frozen", "inactive", "locked", "lockedout", "rejected", "suspended", "terminated"];

    private static readonly string[] OpenStates =
        ["", "active", "activated", "approved", "confirmed", "enabled", "normal", "ok", "open", "registered", "verified", "unconfirmed", "unverified", "online", "offline", "away"];

    private static readonly string[] TellingWords = [.. ShutStates, "pending", "hold", "archived", "expired", "approval"];

    public static string? Lock(TableMap map, Cells cells, DateTimeOffset now, bool refuseUnknownStatus)
    {
        var shut = ShutStatus(map, cells, refuseUnknownStatus);
        foreach (var place in map[UserColumns.Locked])
        {
            var hasRunOut = Spelling.Plain(map.Table.Columns[place]).Contains("ban", StringComparison.Ordinal) && cells.Time(UserColumns.BanExpires) <= now;
            if (cells.FlagAt(place).IsSet == true && !hasRunOut) return map.Table.Columns[place];
        }

        foreach (var place in map[UserColumns.LockedUntil])
        {
            if (cells.TimeAt(place) > now && cells.Flag(UserColumns.LockoutEnabled).IsSet != false) return map.Table.Columns[place];
        }

        foreach (var place in map[UserColumns.Active])
        {
            if (cells.FlagAt(place).IsSet == false) return map.Table.Columns[place];
        }

        return shut;
    }

    public static string? SecondFactor(TableMap map, Cells cells)
    {
        foreach (var place in map[UserColumns.SecondFactor])
        {
            if (cells.FlagAt(place).IsSet == true) return map.Table.Columns[place];
        }

        foreach (var place in map[UserColumns.SecondFactorSecret])
        {
            if (cells.HasSomethingAt(place)) return map.Table.Columns[place];
        }

        return null;
    }

    /// <summary>
    /// A status that is neither open nor shut might keep the user out. A column named <c>state</c> is as often part of an address,
    /// so there only a telling word counts.
    /// </summary>
    private static string? ShutStatus(TableMap map, Cells cells, bool refuseUnknown)
    {
        string? shut = null;
        foreach (var place in map[UserColumns.Status])
        {
            var (column, status) = (map.Table.Columns[place], cells.ValueAt(place) ?? "");
            var plain = Spelling.Plain(status);
            if (ShutStates.Contains(plain))
            {
                shut ??= column;
            }
            else if (refuseUnknown && !OpenStates.Contains(plain) && (Spelling.Plain(column) != "state" || TellingWords.Any(plain.Contains)))
            {
                throw cells.BrokenAt(place, $"is \"{Spelling.Show(status)}\", which may or may not keep the user out. Write it as active or banned, "
                    + $"give --map active={Spelling.Show(column)} if the column is true for users who may sign in, or if it keeps no one out give --map status=");
            }
        }

        return shut;
    }
}
