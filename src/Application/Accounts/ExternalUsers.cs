using Auth.Application.Links;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Domain.Accounts;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Accounts;

/// <summary>A provider's word on one person.</summary>
public sealed record ExternalSignIn(SignInProvider Provider, ProviderTrust Trust, ExternalIdentity Identity, ProviderTokens? Tokens = null);

/// <summary>Finds or makes the user behind another system's identity, for every kind of provider alike.</summary>
internal sealed class ExternalUsers(
    IAuthDbContext db, SignInPipeline pipeline, MailedLinks links, Throttle throttle, Limits limits, RegistrationSettings registration, ISecretBox box, TimeProvider clock)
{
    public Task<User?> FindAsync(string provider, string id, CancellationToken ct) =>
        db.Users.SingleOrDefaultAsync(u => db.Accounts.Any(a => a.Provider == provider && a.ProviderAccountId == id && a.UserId == u.Id), ct);

    /// <param name="passwordHash">For a user that this call makes.</param>
    public async Task<Result<SignInOutcome>> SignInAsync(ExternalSignIn external, Proof proof, string? passwordHash, CancellationToken ct)
    {
        var (provider, trust, identity, _) = external;
        if (!identity.HasUsableId()) return AccountErrors.ProviderFailed;

        if (!Roles.Fit(identity.Roles?.Where(Roles.IsValidName) ?? [])) return AccountErrors.TooManyRoles;

        if (await FindAsync(provider.Id, identity.Id, ct) is { } known)
        {
            if (identity.EmailVerified && known.HasEmail(identity.Email)) known.VerifyEmail(clock.GetUtcNow());
            Follow(known, external);
            return await pipeline.CompleteAsync(known, proof, ct);
        }

        var email = EmailAddress.ParseOrNull(identity.Email);
        if (!await db.IsTakenAsync(email?.Value, except: null, ct)) return await RegisterAsync(external, email, proof, passwordHash, ct);

        // A parallel first sign-in of the same person may have taken the address since the look-up above.
        if (await FindAsync(provider.Id, identity.Id, ct) is not null) throw new ConflictException();

        if (!trust.LinkByEmail || !identity.EmailVerified || await db.FindByEmailAsync(email!.Value, ct) is not { } owner)
        {
            return provider.Type == SignInProvider.Credentials ? AccountErrors.NotLinkable : AccountErrors.NotLinked;
        }

        Follow(owner, external);
        return await pipeline.CompleteAsync(owner, proof with { ProvesAddress = true, NewAccount = AccountFor(owner, external) }, ct);
    }

    public Account AccountFor(User user, ExternalSignIn external)
    {
        string? Seal(string? token) => token is null ? null : box.Seal(token, ProviderTokens.Purpose);

        return new Account
        {
            UserId = user.Id,
            Type = external.Provider.Type,
            Provider = external.Provider.Id,
            ProviderAccountId = external.Identity.Id,
            AccessToken = Seal(external.Tokens?.AccessToken),
            RefreshToken = Seal(external.Tokens?.RefreshToken),
            IdToken = Seal(external.Tokens?.IdToken),
            ExpiresAt = external.Tokens?.ExpiresAt,
            TokenType = UnicodeText.Tidy(external.Tokens?.TokenType, 64),
            Scope = UnicodeText.Tidy(external.Tokens?.Scope, 2048),
        };
    }

    private async Task<Result<SignInOutcome>> RegisterAsync(ExternalSignIn external, EmailAddress? email, Proof proof, string? passwordHash, CancellationToken ct)
    {
        var (identity, now) = (external.Identity, clock.GetUtcNow());
        if (!registration.Admits(email?.Value)) return UserErrors.DomainNotAllowed;
        if (!external.Trust.IsDirectory)
        {
            if (!registration.Enabled) return UserErrors.RegistrationDisabled;
            if (registration.RequireVerifiedEmail && email is null) return AccountErrors.EmailRequired;
            if (await throttle.CountAsync(limits.Registration(), ct) is { } throttled) return throttled;
        }

        var username = Username.ParseOrNull(identity.Username);
        var user = User.Register(email, await db.IsTakenAsync(username?.Value, except: null, ct) ? null : username, passwordHash, now);
        user.EditProfile(identity.Name, ProfileRules.ImageOrNull(identity.Image));
        if (identity.EmailVerified) user.VerifyEmail(now);
        Follow(user, external);

        db.Users.Add(user);
        db.Accounts.Add(AccountFor(user, external));
        user.Raise(new AccountLinked(user) { Detail = external.Provider.Id, CameWithUser = true });

        // The pipeline will refuse, and stores nothing then; but the user must exist for the link to verify.
        if (registration.RequireVerifiedEmail && user.HasUnverifiedEmail)
        {
            links.QueueVerification(user);
            await db.SaveChangesAsync(ct);
        }

        return await pipeline.CompleteAsync(user, proof with { IsNewUser = true }, ct);
    }

    private static void Follow(User user, ExternalSignIn external)
    {
        if (external.Identity.Roles is { } roles) user.SetRoles(roles.Where(Roles.IsValidName));
        if (user.ManagedBy is null || user.ManagedBy == external.Provider.Id) user.SetManager(external.Trust.IsExclusive ? external.Provider.Id : null);
    }
}
