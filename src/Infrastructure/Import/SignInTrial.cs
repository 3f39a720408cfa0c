using Auth.Application.Passwords;
using Auth.Domain.Users;
using Auth.Infrastructure.Import.Rows;
using Auth.Infrastructure.Import.Writing;

namespace Auth.Infrastructure.Import;

internal sealed record TrialVerdict(bool SignsIn, string Reason);

/// <summary>Tries one known password against a staged source, by the same check as a sign-in.</summary>
internal sealed class SignInTrial(string login, Func<string> askForPassword, IPasswordHasher hasher)
{
    public static readonly TrialVerdict Unknown = new(false, "No user in the source has that login.");

    public TrialVerdict? Verdict { get; private set; }

    public void Run(Staging staging, HashStaging hashes)
    {
        var key = Login.KeyOf(login);
        var user = staging.Target.QueryByName($"""
            SELECT s.*, (SELECT count(*) FROM import_factors f WHERE f.user_id = s.id AND f.shown_by IS NOT NULL) AS factors
            FROM import_users s WHERE {Staging.MarkOf(key)} IN (email_mark, username_mark) ORDER BY ordinal
            """).ToList().Find(found => key.Equals(found["email_key"]) || key.Equals(found["username_key"]));
        Verdict = user is null ? Unknown : Judge(user, hashes);
    }

    private TrialVerdict Judge(Dictionary<string, object?> user, HashStaging hashes)
    {
        if ((user["digest"] is string digest ? hashes.Wrap(digest) : user["password_hash"]) is not string hash)
        {
            return new(false, $"The user {user["id"]} has no password that can be checked ({user["hash_fault"] ?? "no-password"}).");
        }

        var mismatch = user["scheme"] is string scheme
            ? $"The password does not match this {scheme} hash. If it is right, check Auth__Passwords__LegacyPepper, the salt and --source-settings."
            : "The password does not match.";
        return !hasher.VerifyAsync(askForPassword(), hash, CancellationToken.None).GetAwaiter().GetResult().Value.Matches ? new(false, mismatch)
            : user["ban_reason"] is string reason ? new(false, $"The password matches, but the user would be banned. {reason}")
            : new(true, user["factors"] is > 0L && user["is_held"] is false or 0L ? "The password matches, and a code from the authenticator app is asked for." : "The password matches.");
    }
}
