using Auth.Application.SignIn;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.Passwords;

/// <summary>Every check of a password comes through here, so every one is throttled.</summary>
internal sealed class PasswordCheck(IPasswordHasher hasher, Throttle throttle, Limits limits)
{
    /// <param name="user">Null for an unknown login, which costs a hash and is counted like any other.</param>
    public Task<Result<User>> VerifyAsync(User? user, string login, string password, CancellationToken ct) =>
        throttle.GuardAsync<User>(limits.PasswordOf(user, login), async () =>
        {
            var match = await hasher.VerifyAsync(password, user?.PasswordHash, ct);
            if (match.Error is { } busy) return busy;
            if (user is null || !match.Value.Matches) return SignInErrors.InvalidCredentials;

            if (match.Value.BetterHash is { } better) user.Rehash(better);
            return user;
        }, ct);

    /// <summary>For a user who is already signed in, to whom 401 would mean that the session had ended.</summary>
    public async Task<Result> ConfirmAsync(User user, string password, CancellationToken ct)
    {
        var result = await VerifyAsync(user, user.Id, password, ct);
        return result.Error == SignInErrors.InvalidCredentials ? PasswordErrors.Wrong : result;
    }
}
