namespace Auth.Domain.Users;

public sealed record PasskeyAdded(User User) : SignInMethodAdded(User);

public sealed record PasskeyRenamed(User User) : UserEvent(User);

public sealed record PasskeyRemoved(User User) : SignInMethodRemoved(User);
