namespace Auth.Domain.Users;

/// <summary>The user enrolled a passkey.</summary>
public sealed record PasskeyAdded(User User) : SignInMethodAdded(User);

/// <summary>The user renamed a key.</summary>
public sealed record PasskeyRenamed(User User) : UserEvent(User);

/// <summary>The user removed a passkey.</summary>
public sealed record PasskeyRemoved(User User) : SignInMethodRemoved(User);
