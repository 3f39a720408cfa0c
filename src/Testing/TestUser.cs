namespace Auth.Testing;

/// <summary>A user that a test has made.</summary>
/// <param name="Id">The user's id.</param>
/// <param name="Email">What they sign in with.</param>
/// <param name="Password">Their password.</param>
public sealed record TestUser(string Id, string Email, string Password);
