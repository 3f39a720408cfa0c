namespace Auth.Domain.Users;

/// <summary>Something that happened to a user. Other modules react to it in the transaction that stores it.</summary>
public abstract record UserEvent(User User)
{
    /// <summary>A short fact for the audit log. Never a secret.</summary>
    public string? Detail { get; init; }
}

/// <summary>A user was made here, by any way in. An import raises no event.</summary>
public sealed record UserCreated(User User) : UserEvent(User);

/// <summary>The user's row is gone, and with it every row that belonged to them.</summary>
public sealed record UserDeleted(User User) : UserEvent(User);

/// <summary>The user's name, picture or declared fields changed.</summary>
public sealed record ProfileChanged(User User) : UserEvent(User);

/// <summary>The user's username is now the one in the detail, or none.</summary>
public sealed record UsernameChanged(User User) : UserEvent(User);

/// <summary>The user's email address was proved, or vouched for.</summary>
public sealed record EmailVerified(User User) : UserEvent(User);

/// <summary>A link was mailed to the new email address in the detail.</summary>
public sealed record EmailChangeRequested(User User) : UserEvent(User);

/// <summary>The user has a new email address.</summary>
public sealed record EmailChanged(User User, string? OldEmail) : UserEvent(User);

/// <summary>The user chose a new password while signed in.</summary>
public sealed record PasswordChanged(User User) : UserEvent(User);

/// <summary>The password was set by a reset link or an administrator.</summary>
public sealed record PasswordReset(User User) : UserEvent(User);

/// <summary>An administrator removed the password.</summary>
public sealed record PasswordRevoked(User User) : UserEvent(User);

/// <summary>The owner of the address has shut out whoever registered it.</summary>
public sealed record AddressReclaimed(User User) : UserEvent(User);

/// <summary>The user's roles are now those in the detail.</summary>
public sealed record RolesChanged(User User) : UserEvent(User)
{
    /// <summary>They are a new user's first roles, and so no update.</summary>
    public bool CameWithUser { get; init; }

    internal bool IsDemotion { get; init; }
}

/// <summary>The user was banned, for the reason in the detail.</summary>
public sealed record UserBanned(User User) : UserEvent(User);

/// <summary>The user's ban was lifted.</summary>
public sealed record UserUnbanned(User User) : UserEvent(User);

/// <summary>A session began, by the method in the detail.</summary>
public sealed record SignedIn(User User) : UserEvent(User)
{
    /// <summary>The sign-in made the user.</summary>
    internal bool CameWithUser { get; init; }
}

/// <summary>The user signed out on one device.</summary>
public sealed record SignedOut(User User) : UserEvent(User);

/// <summary>The user or an administrator ended some of the user's sessions.</summary>
public sealed record SessionsEnded(User User) : UserEvent(User);

/// <summary>The base of a feature's event for a new way to sign in. The owner is mailed, with the detail as its name.</summary>
public abstract record SignInMethodAdded(User User) : UserEvent(User);

/// <summary>The base of a feature's event for a way to sign in that is gone. The owner is mailed, with the detail as its name.</summary>
public abstract record SignInMethodRemoved(User User) : UserEvent(User);

/// <summary>An identity at the provider in the detail now signs the user in.</summary>
public sealed record AccountLinked(User User) : UserEvent(User)
{
    /// <summary>The link made the user, so it is no news to them.</summary>
    public bool CameWithUser { get; init; }
}

/// <summary>The user's link to the provider in the detail is gone.</summary>
public sealed record AccountUnlinked(User User) : UserEvent(User);

/// <summary>The user enrolled a second factor.</summary>
public sealed record SecondFactorAdded(User User) : UserEvent(User)
{
    /// <summary>The session proved that it holds the factor, and so counts as having shown one.</summary>
    internal bool IsShown { get; init; } = true;
}

/// <summary>One or all of the user's second factors are gone.</summary>
public sealed record SecondFactorRemoved(User User) : UserEvent(User);

/// <summary>The user made new recovery codes.</summary>
public sealed record RecoveryCodesReplaced(User User) : UserEvent(User);
