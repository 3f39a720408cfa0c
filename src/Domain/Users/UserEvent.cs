namespace Auth.Domain.Users;

/// <summary>Something that happened to a user. Other modules react to it in the transaction that stores it.</summary>
public abstract record UserEvent(User User)
{
    /// <summary>A short fact for the audit log. Never a secret.</summary>
    public string? Detail { get; init; }
}

public sealed record UserCreated(User User) : UserEvent(User);

public sealed record UserDeleted(User User) : UserEvent(User);

public sealed record ProfileChanged(User User) : UserEvent(User);

public sealed record UsernameChanged(User User) : UserEvent(User);

public sealed record EmailVerified(User User) : UserEvent(User);

public sealed record EmailChangeRequested(User User) : UserEvent(User);

public sealed record EmailChanged(User User, string? OldEmail) : UserEvent(User);

public sealed record PasswordChanged(User User) : UserEvent(User);

public sealed record PasswordReset(User User) : UserEvent(User);

public sealed record PasswordRevoked(User User) : UserEvent(User);

/// <summary>The owner of the address has shut out whoever registered it.</summary>
public sealed record AddressReclaimed(User User) : UserEvent(User);

public sealed record RolesChanged(User User) : UserEvent(User)
{
    /// <summary>They are a new user's first roles, and so no update.</summary>
    public bool CameWithUser { get; init; }

    internal bool IsDemotion { get; init; }
}

public sealed record UserBanned(User User) : UserEvent(User);

public sealed record UserUnbanned(User User) : UserEvent(User);

public sealed record SignedIn(User User) : UserEvent(User);

public sealed record SignedOut(User User) : UserEvent(User);

public sealed record SessionsEnded(User User) : UserEvent(User);

/// <summary>The base of a feature's event for a new way to sign in. The owner is mailed, with the detail as its name.</summary>
public abstract record SignInMethodAdded(User User) : UserEvent(User);

/// <summary>The base of a feature's event for a way to sign in that is gone. The owner is mailed, with the detail as its name.</summary>
public abstract record SignInMethodRemoved(User User) : UserEvent(User);

public sealed record AccountLinked(User User) : UserEvent(User)
{
    /// <summary>The link made the user, so it is no news to them.</summary>
    public bool CameWithUser { get; init; }
}

public sealed record AccountUnlinked(User User) : UserEvent(User);

public sealed record SecondFactorAdded(User User) : UserEvent(User);

public sealed record SecondFactorRemoved(User User) : UserEvent(User);

public sealed record RecoveryCodesReplaced(User User) : UserEvent(User);
