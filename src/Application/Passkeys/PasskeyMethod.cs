using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

internal sealed class PasskeyMethod(Lazy<IAuthDbContext> db, PasskeySettings settings) : ISignInMethod
{
    public static readonly SignInProvider Provider = new(PasskeySettings.ProviderId, "Passkey", SignInProvider.WebAuthn);

    public IEnumerable<SignInProvider> Providers => settings.Enabled ? [Provider] : [];

    public async Task<bool> CanSignInAsync(User user, string removedId, CancellationToken ct) =>
        settings.Enabled && await db.Value.Passkeys.AnyAsync(p => p.UserId == user.Id && p.Id != removedId && !p.IsSecondFactor, ct);
}
