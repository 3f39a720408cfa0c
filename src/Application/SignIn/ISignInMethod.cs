using Auth.Domain.Users;

namespace Auth.Application.SignIn;

/// <summary>
/// A way to sign in that a module adds. Its own <see cref="ISignInCommand"/> proves who someone is, and hands the proof to
/// <see cref="SignInPipeline"/>.
/// </summary>
public interface ISignInMethod
{
    /// <summary>What Auth.js clients and the sign-in page list for it. Empty while it is turned off.</summary>
    IEnumerable<SignInProvider> Providers { get; }

    /// <summary>
    /// Whether the user could sign in this way, which lets them remove their last other one. A linked account counts without this.
    /// </summary>
    /// <param name="user">The user who is removing something.</param>
    /// <param name="removedId">The id of what they are removing, which must not be counted.</param>
    /// <param name="ct">Cancels the request.</param>
    Task<bool> CanSignInAsync(User user, string removedId, CancellationToken ct) => Task.FromResult(false);
}
