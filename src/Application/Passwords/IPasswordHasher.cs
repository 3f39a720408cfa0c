using Auth.Domain.Results;

namespace Auth.Application.Passwords;

/// <summary>Both calls fail with <see cref="PasswordErrors.Busy"/> when too many are waiting.</summary>
public interface IPasswordHasher
{
    Task<Result<string>> HashAsync(string password, CancellationToken ct);

    /// <summary>A hash that is missing or damaged is a mismatch, and takes as long as any other.</summary>
    Task<Result<PasswordMatch>> VerifyAsync(string password, string? hash, CancellationToken ct);
}

/// <summary>The result of checking a password.</summary>
/// <param name="BetterHash">A hash to store in place of one of an older scheme, cost or pepper.</param>
public sealed record PasswordMatch(bool Matches, string? BetterHash = null);
