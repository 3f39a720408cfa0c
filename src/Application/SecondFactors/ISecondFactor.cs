using Auth.Application.SignIn;
using Auth.Domain.Users;

namespace Auth.Application.SecondFactors;

/// <summary>
/// A second factor that a module adds beside the authenticator app. A user who has one is asked for a second factor after every method.
/// The module's own <see cref="ISignInCommand"/> answers the challenge, through <see cref="SecondFactorGate"/>.
/// </summary>
public interface ISecondFactor
{
    /// <summary>
    /// The user's id, once for each factor of this kind that they have. It is a query on the database context, so that a sign-in
    /// counts the factors of every kind in one round trip.
    /// </summary>
    IQueryable<string> EnrolledBy(User user);

    /// <summary>
    /// The ids of all who have one, as a query. Without it, the administrators' filter does not count this kind, and a sign-in
    /// with a password takes one more round trip.
    /// </summary>
    IQueryable<string>? Holders => null;

    /// <summary>Whether the user holds something that is no second factor, but must be shown in place of a compulsory one.</summary>
    Task<bool> HasStandInAsync(User user, CancellationToken ct) => Task.FromResult(false);

    /// <summary>Removes all of the user's, for an administrator. It runs inside a transaction.</summary>
    Task RemoveAsync(User user, bool withStandIns, CancellationToken ct);
}
