namespace Auth.Application.Passwords;

/// <summary>A further check of every new password, asked once the built-in rules have passed. Register one as a singleton.</summary>
public interface IPasswordScreen
{
    /// <summary>What to tell the user, or null if the password will do.</summary>
    Task<string?> FindProblemAsync(string password, CancellationToken ct);
}
