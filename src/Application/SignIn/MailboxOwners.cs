using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.SignIn;

/// <summary>Signs in whoever has proved that they read a mailbox, and makes the user if the email address is new.</summary>
internal sealed class MailboxOwners(IAuthDbContext db, Lazy<SignInPipeline> pipeline, RegistrationSettings registration, TimeProvider clock)
{
    /// <summary>Whether a mail that signs in would be of use to its reader.</summary>
    public bool MaySignIn(EmailAddress address, User? user) =>
        user is null ? registration.Enabled && registration.Admits(address.Value) : user is { IsBanned: false, ManagedBy: null };

    public async Task<Result<SignInOutcome>> SignInAsync(string address, Proof proof, CancellationToken ct)
    {
        var user = await db.FindByLoginAsync(address, ct);

        // An imported username may look like an address, and is not proved by that mailbox.
        if (user?.HasEmail(address) == false) return UserErrors.EmailTaken;

        var isNew = user is null;
        if (user is null)
        {
            if (!registration.Enabled) return UserErrors.RegistrationDisabled;

            user = User.Register(EmailAddress.Parse(address).Value, username: null, passwordHash: null, clock.GetUtcNow());
            user.VerifyEmail(clock.GetUtcNow());
            db.Users.Add(user);
        }

        return await pipeline.Value.CompleteAsync(user, proof with { ProvesAddress = true, IsNewUser = isNew }, ct);
    }
}
