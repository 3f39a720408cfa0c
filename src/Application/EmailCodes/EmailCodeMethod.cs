using Auth.Application.SignIn;
using Auth.Domain.Users;

namespace Auth.Application.EmailCodes;

internal sealed class EmailCodeMethod(EmailCodeSettings settings) : ISignInMethod
{
    public static readonly SignInProvider Provider = new("email-code", "Emailed code", SignInProvider.Email);

    public IEnumerable<SignInProvider> Providers => settings.SignIn ? [Provider] : [];

    public Task<bool> CanSignInAsync(User user, string removedId, CancellationToken ct) => Task.FromResult(settings.SignIn && user.EmailVerifiedAt is not null);
}
