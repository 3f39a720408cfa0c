using Auth.Application.SignIn;
using Auth.Domain.Users;

namespace Auth.Application.MagicLinks;

internal sealed class MagicLinkMethod(MagicLinkSettings settings) : ISignInMethod
{
    public IEnumerable<SignInProvider> Providers => settings.Enabled ? [new(settings.ProviderId, "Email", SignInProvider.Email)] : [];

    public Task<bool> CanSignInAsync(User user, string removedId, CancellationToken ct) =>
        Task.FromResult(settings.Enabled && user.EmailVerifiedAt is not null);
}
