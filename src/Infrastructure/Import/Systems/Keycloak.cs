using System.Text;
using System.Text.Json;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;
using OtpNet;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>The realm file or the user files of <c>kc.sh export</c>.</summary>
internal sealed class Keycloak : SourceSystem
{
    private string? _realmRole;

    public override string Name => "Keycloak";

    public override IReadOnlyList<string> Map => ["createdAt=createdTimestamp"];

    public override IReadOnlyList<string> OwnColumns => ["credentials", "federatedIdentities", "totp", "disableableCredentialTypes", "serviceAccountClientId"];

    public override bool Recognises(SourceRecord first) => first.Has("username", "enabled", "requiredActions");

    public override IEnumerable<string> Cautions(SourceFacts source) => source.FirstUser.Has("credentials")
        ? []
        : ["No user has credentials, so nobody keeps a password. Keycloak's REST API and console leave them out; kc.sh export does not."];

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        RefuseSecondRealm(row);
        user.IsIgnored = row["serviceAccountClientId"] is not null;
        if (row.IsSet("totp")) user.SecondFactorIn = "totp";

        foreach (var credential in row.Items("credentials"))
        {
            var (type, secret, data) = (credential.Text("type"), Inner(credential, "secretData"), Inner(credential, "credentialData"));
            if (type == "password") user.PasswordHash = HashOf(secret, data);
            if (type == "otp") user.TotpSecret ??= TotpOf(secret, data);
            if (type == "webauthn-passwordless") user.LosesPasskey = true;

            // A kind that a plugin added is most likely a second factor.
            if (type is not ("password" or "password-history" or "kerberos" or "webauthn-passwordless")) user.SecondFactorIn = "credentials";
        }

        foreach (var link in row.Items("federatedIdentities"))
        {
            if ((link.Text("identityProvider"), link.Text("userId")) is ({ } provider, { } id)) user.Accounts.Add((provider, id));
        }
    }

    /// <summary>An export without --realm holds the realm master too, with Keycloak's own administrators.</summary>
    private void RefuseSecondRealm(SourceRecord row)
    {
        var role = row.Items("realmRoles").Select(name => name.ToString()).FirstOrDefault(name => name.StartsWith("default-roles-", StringComparison.Ordinal));
        if (role is not null && role != (_realmRole ??= role))
        {
            throw new SetupException("Nothing was written: the files hold the users of several realms. Leave only those of one in the folder.");
        }
    }

    /// <summary>Keycloak writes these as JSON inside a string.</summary>
    private static JsonElement Inner(JsonElement credential, string name) => JsonElement.Parse(credential.Text(name) ?? "{}");

    private static string HashOf(JsonElement secret, JsonElement data)
    {
        string? Parameter(string name) => data.Text($"additionalParameters.{name}");
        var (algorithm, rounds, saltAndKey) = (data.Text("algorithm"), data.Text("hashIterations"), $"{secret.Text("salt")}${secret.Text("value")}");
        return algorithm switch
        {
            "argon2" => $"$argon2{Parameter("type")}$v={(Parameter("version") == "1.0" ? 16 : 19)}$m={Parameter("memory")},t={rounds},p={Parameter("parallelism")}${saltAndKey}",
            "pbkdf2" => $"$pbkdf2-sha1$i={rounds}${saltAndKey}",
            "pbkdf2-sha256" or "pbkdf2-sha512" => $"${algorithm}$i={rounds}${saltAndKey}",
            "bcrypt" => secret.Text("value") ?? "",
            _ => $"(made by {algorithm})",
        };
    }

    /// <summary>The key is the text itself, unless it says otherwise.</summary>
    private static string? TotpOf(JsonElement secret, JsonElement data) =>
        (data.Text("subType"), data.Text("digits"), data.Text("period"), data.Text("algorithm"), secret.Text("value")) is ("totp", "6", "30", "HmacSHA1", { } key)
            ? data.Text("secretEncoding") == "BASE32" ? key : Base32Encoding.ToString(Encoding.UTF8.GetBytes(key))
            : null;
}
