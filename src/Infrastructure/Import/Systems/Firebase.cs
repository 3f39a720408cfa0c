using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>The JSON of <c>firebase auth:export</c>.</summary>
internal sealed class Firebase : SourceSystem
{
    private const string Advice = "The Firebase console shows it under Authentication, Users, Password hash parameters.";

    private (string MemoryCost, string Rounds, byte[] Separator, byte[] SignerKey) _config;

    public override string Name => "Firebase";

    public override IReadOnlyList<string> Map => ["id=localId"];

    public override IReadOnlyList<string> OwnColumns => ["passwordHash", "salt", "mfaInfo", "providerUserInfo"];

    public override IReadOnlyList<string> SettingNames => ["hash_config"];

    public override bool Recognises(SourceRecord first) => first.Has("localId");

    public override IEnumerable<string> Cautions(SourceFacts source)
    {
        if (source.FirstUser.Has("passwordHash"))
        {
            string Setting(string name) => source.RequiredSetting($"hash_config.{name}", Advice);
            byte[] Bytes(string name) => HashScheme.FromBase64(Setting(name)) ?? throw new SetupException($"hash_config.{name} is not Base64. {Advice}");

            var signerKey = Bytes("base64_signer_key");
            _config = (Setting("mem_cost"), Setting("rounds"), Bytes("base64_salt_separator"), signerKey);
            if (source.Setting("hash_config.algorithm") is not (null or "SCRYPT")) throw new SetupException("hash_config.algorithm must be SCRYPT.");
            if (ForeignHash.Classify(FirebaseScrypt.Write(_config.MemoryCost, _config.Rounds, [0], signerKey, signerKey)).Fault is not null)
            {
                throw new SetupException($"hash_config has a mem_cost, rounds or base64_signer_key that Firebase would not give. {Advice}");
            }

            yield return "Wrong hash parameters look like wrong passwords. Try one known password first, with --check LOGIN.";
        }

        if (!source.FirstUser.Has("mfaInfo")) yield return "No user has mfaInfo. Older versions of firebase-tools leave it out, and then the file cannot show who has a second factor.";
    }

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        if (row.HasSomething("mfaInfo")) user.SecondFactorIn = "mfaInfo";
        if (row["passwordHash"] is { } hash)
        {
            byte[] salt = [.. HashScheme.FromBase64(row["salt"]) ?? [], .. _config.Separator];
            user.PasswordHash = FirebaseScrypt.Write(_config.MemoryCost, _config.Rounds, salt, HashScheme.FromBase64(hash) ?? [], _config.SignerKey);
        }

        foreach (var link in row.Items("providerUserInfo"))
        {
            if ((link.Text("providerId"), link.Text("rawId")) is (not (null or "password") and var provider, { } id))
            {
                user.Accounts.Add((provider.EndsWith(".com", StringComparison.Ordinal) ? provider[..^4] : provider.Split('.')[^1], id));
            }
        }
    }
}
