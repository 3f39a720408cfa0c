using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>The profiles of a <c>users-exports</c> job, and beside them the hashes that Auth0's support sends.</summary>
internal sealed class Auth0 : SourceSystem
{
    private static readonly Dictionary<string, string> Providers = new() { ["google-oauth2"] = "google", ["windowslive"] = "microsoft-entra-id" };

    public override string Name => "Auth0";

    public override IReadOnlyList<string> OwnColumns => ["identities", "multifactor", "multifactor_last_modified", "guardian_authenticators", "blocked_for"];

    public static bool HoldsHashes(SourceRecord row) => row.Has("_id", "passwordHash", "connection");

    /// <summary>Applications know a user by <c>alt_id</c> where there is one.</summary>
    public static string IdOfHash(SourceRecord row) => $"auth0|{row["alt_id"] ?? row["_id"]}";

    public override bool Recognises(SourceRecord first) =>
        (first.Has("email", "email_verified") || first.Has("identities")) && !first.Has("password") && !first.Has("password_hash")
        && (first["user_id"] ?? first["id"])?.IndexOf('|') > 0;

    public override IEnumerable<string> Cautions(SourceFacts source)
    {
        if ((source.FirstUser["user_id"] ?? source.FirstUser["id"]) is ['\'', ..])
        {
            throw new SetupException("Nothing was written: Auth0's CSV puts an apostrophe before every text. Run the export job again with the format json.");
        }

        if (!source.HasSideTable) yield return "No file of password hashes lies beside the profiles, so nobody keeps a password. Put both in one folder, and import that.";
        foreach (var (column, meaning) in new[] { ("blocked", "is blocked"), ("multifactor", "has a second factor") })
        {
            if (!source.FirstUser.Has(column)) yield return $"No profile has the field {column}. Unless the export job asked for it, the file cannot show who {meaning}.";
        }
    }

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        if (row.HasSomething("multifactor") || row.HasSomething("guardian_authenticators")) user.SecondFactorIn = "multifactor";

        var identities = row["identities"] is null && user.Id?.Split('|', 2) is [var own, var subject]
            ? [(own, subject)]
            : row.Items("identities").Select(identity => (identity.Text("provider"), identity.Text("user_id")));
        foreach (var (provider, id) in identities)
        {
            if (provider is not (null or "auth0" or "sms" or "email") && id is not null) user.Accounts.Add((Providers.GetValueOrDefault(provider, provider), id));
        }
    }

    public override bool IsSideTable(SourceRecord first) => HoldsHashes(first);

    public override ImportedUser? ReadSideRow(SourceRecord row, SourceFacts source) => new() { Id = IdOfHash(row), PasswordHash = row["passwordHash"] };
}

/// <summary>The file of hashes without the profiles.</summary>
internal sealed class Auth0Hashes : SourceSystem
{
    private const string Lack = "Auth0's file of hashes does not show who is blocked or has a second factor, and lacks the users of social connections.";

    public override string Name => "Auth0, the hashes alone";

    public override IReadOnlyList<string> OwnColumns => ["alt_id", "identifiers"];

    public override bool Recognises(SourceRecord first) => Auth0.HoldsHashes(first);

    public override IEnumerable<string> Cautions(SourceFacts source) => source.Options is { AllowLocked: true, AllowWithoutSecondFactor: true }
        ? [Lack]
        : throw new SetupException($"Nothing was written: {Lack} Export the profiles too, put both files in one folder, and import that. "
            + "To let everyone in this file in by their password, give --allow-locked and --allow-without-second-factor.");

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        var email = row.Items("identifiers").FirstOrDefault(identifier => identifier.Text("type") == "email");
        user.Id = Auth0.IdOfHash(row);
        user.IsEmailVerified ??= email.Text("verified") == "true";
        user.Email ??= email.Text("value");
    }
}
