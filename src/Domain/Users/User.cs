using Auth.Domain.Results;
using Auth.Domain.Text;

namespace Auth.Domain.Users;

/// <summary>A person with an account. Its verbs raise the events that modules react to.</summary>
public sealed class User
{
    public const int MaxNameLength = 200;
    public const int MaxImageLength = 2048;

    /// <summary>Manages a user whom an application signs in by itself. No provider's id has a space, so no provider can pass for it.</summary>
    internal const string ApplicationManager = "the application";

    private readonly List<Login> _logins = [];
    private readonly List<UserEvent> _events = [];

    private User(string id) => Id = id;

    /// <summary>Text, because applications' own tables refer to the ids that were imported.</summary>
    public string Id { get; }

    public string? Email { get; private set; }

    public DateTimeOffset? EmailVerifiedAt { get; private set; }

    public string? Username { get; private set; }

    /// <summary>What administrators know a user by who has no login here. Others may share it, and it gets no mail.</summary>
    public string? ContactEmail { get; private set; }

    public string? Name { get; private set; }

    public string? Image { get; private set; }

    /// <summary>The values of the application's own fields, as a JSON object. It may hold some that are no longer declared.</summary>
    public string? Fields { get; private set; }

    /// <summary>The tag of the language that the user chose, such as <c>pt-BR</c>.</summary>
    public string? Language { get; internal set; }

    public DateTimeOffset? LastSignInAt { get; internal set; }

    public string? PasswordHash { get; private set; }

    /// <summary>The password came from a reset and has finished no sign-in yet, so it shows no more than access to the mailbox.</summary>
    internal bool HasUnusedReset { get; set; }

    public string[] Roles { get; private set; } = [];

    public DateTimeOffset CreatedAt { get; private init; }

    public DateTimeOffset? BannedAt { get; private set; }

    public string? BanReason { get; private set; }

    /// <summary>The provider, such as a directory, that alone may sign this user in.</summary>
    public string? ManagedBy { get; private set; }

    public DateTimeOffset? ImportedAt { get; private set; }

    /// <summary>When a session last ended that may have copies elsewhere. None from before then is taken over from another system.</summary>
    public DateTimeOffset? ImportCutOffAt { get; private set; }

    /// <summary>Grows when what was proved about the user stops holding, so that a sign-in racing the change cannot commit.</summary>
    public int Version { get; private set; }

    /// <summary>An earlier email address was verified, so the account is no squatter's, whatever its present one.</summary>
    internal bool HadVerifiedEmail { get; private set; }

    /// <summary>Grows when the browsers that have signed in so far must count as strangers again.</summary>
    internal int BrowserGeneration { get; private set; }

    public IReadOnlyCollection<Login> Logins => _logins;

    public bool IsBanned => BannedAt is not null;

    public bool HasUnverifiedEmail => Email is not null && EmailVerifiedAt is null;

    public bool HasEvents => _events.Count > 0;

    /// <summary>What a browser is marked with once the user has signed in on it.</summary>
    internal string BrowserMark => BrowserGeneration == 0 ? Id : $"{Id}\0{BrowserGeneration}";

    internal bool IsMirrored => ManagedBy == ApplicationManager;

    private bool IsNew => _events.OfType<UserCreated>().Any();

    public static User Register(EmailAddress? email, Username? username, string? passwordHash, DateTimeOffset now)
    {
        var user = new User(Guid.CreateVersion7(now).ToString())
        {
            Email = email?.Value,
            Username = username?.Value,
            PasswordHash = passwordHash,
            CreatedAt = now,
        };
        user.ClaimLogins();
        user.Raise(new UserCreated(user));
        return user;
    }

    /// <summary>A user of an application, under its id, with no login and so no way in of their own.</summary>
    internal static User Mirror(string id, DateTimeOffset now)
    {
        var user = new User(id) { CreatedAt = now, ManagedBy = ApplicationManager };
        user.Raise(new UserCreated(user));
        return user;
    }

    /// <summary>Follows the application's record of a user that it manages.</summary>
    internal void Follow(string? email, string? name, string? image)
    {
        ContactEmail = UnicodeText.Tidy(email, 320) is { } address ? Login.KeyOf(address) : ContactEmail;
        EditProfile(name ?? Name, image ?? Image);
    }

    /// <summary>Makes a user that the application managed one of our own.</summary>
    internal void TakeOver(EmailAddress? email, Username? username, string passwordHash, DateTimeOffset now)
    {
        (Email, Username, PasswordHash) = (email?.Value, username?.Value, passwordHash);
        (ManagedBy, ContactEmail, ImportCutOffAt) = (null, null, now);
        ClaimLogins();
        if (!IsNew) Supersede(new ProfileChanged(this));
    }

    public bool HasEmail(string? address) => Email is not null && address is not null && Login.KeysOf(address).Contains(Login.KeyOf(Email));

    public void EditProfile(string? name, string? image)
    {
        var edited = (Name: UnicodeText.Tidy(name, MaxNameLength), Image: UnicodeText.Tidy(image, MaxImageLength));
        if (edited == (Name, Image)) return;
        (Name, Image) = edited;
        if (!IsNew) Raise(new ProfileChanged(this));
    }

    internal void SetFields(string? json)
    {
        if (json == Fields) return;

        Fields = json;
        if (!IsNew && !_events.OfType<ProfileChanged>().Any()) Raise(new ProfileChanged(this));
    }

    public Result ChangeUsername(Username? username)
    {
        if (username?.Value == Username) return Result.Success;
        if (username is null && Email is null) return UserErrors.LoginRequired;
        Username = username?.Value;
        ClaimLogins();
        Supersede(new UsernameChanged(this) { Detail = Username });
        return Result.Success;
    }

    public void ChangeEmail(EmailAddress email, DateTimeOffset? verifiedAt)
    {
        var changed = new EmailChanged(this, Email) { Detail = email.Value };

        // Some systems copy the address into the username, where it would go on signing in and stay taken.
        if (HasEmail(Username)) Username = null;
        HadVerifiedEmail |= EmailVerifiedAt is not null;
        (Email, EmailVerifiedAt) = (email.Value, verifiedAt);
        ClaimLogins();
        Supersede(changed);
    }

    public void VerifyEmail(DateTimeOffset now)
    {
        if (!HasUnverifiedEmail) return;
        EmailVerifiedAt = now;
        if (!IsNew) Raise(new EmailVerified(this));
    }

    public void Reclaim() => ReplacePassword(null, new AddressReclaimed(this));

    public void ChangePassword(string hash) => ReplacePassword(hash, new PasswordChanged(this));

    public void ResetPassword(string hash) => ReplacePassword(hash, new PasswordReset(this));

    public void RevokePassword() => ReplacePassword(null, new PasswordRevoked(this));

    /// <summary>Stores a better hash of the same password.</summary>
    public void Rehash(string hash) => PasswordHash = hash;

    public void SetRoles(IEnumerable<string> roles)
    {
        string[] sorted = [.. roles.Distinct().Order(StringComparer.Ordinal)];
        if (sorted.SequenceEqual(Roles)) return;
        var isDemotion = Roles.Except(sorted).Contains(Users.Roles.Admin);
        Roles = sorted;
        Supersede(new RolesChanged(this) { Detail = string.Join(", ", sorted), CameWithUser = IsNew, IsDemotion = isDemotion });
    }

    public void SetManager(string? provider) => ManagedBy = provider;

    public void Ban(string? reason, DateTimeOffset now)
    {
        if (IsBanned) return;
        (BannedAt, BanReason) = (now, reason);
        BrowserGeneration++;
        Supersede(new UserBanned(this) { Detail = reason });
    }

    public void Unban()
    {
        if (!IsBanned) return;
        (BannedAt, BanReason) = (null, null);
        Raise(new UserUnbanned(this));
    }

    public void Raise(UserEvent happened) => _events.Add(happened);

    /// <summary>Raises an event that sign-ins already under way must not outlive.</summary>
    public void Supersede(UserEvent happened)
    {
        Version++;
        Raise(happened);
    }

    public IReadOnlyList<UserEvent> TakeEvents()
    {
        UserEvent[] taken = [.. _events];
        _events.Clear();
        return taken;
    }

    private void ReplacePassword(string? hash, UserEvent happened)
    {
        (PasswordHash, HasUnusedReset) = (hash, happened is PasswordReset);
        BrowserGeneration++;
        Supersede(happened);
    }

    /// <summary>A new login is claimed in every spelling. One that is held stays as it is: its twin may be another user's.</summary>
    private void ClaimLogins()
    {
        var held = _logins.Select(login => login.Key).ToHashSet();
        var keys = new[] { Email, Username }.OfType<string>().Select(Login.KeysOf)
            .SelectMany(spellings => held.Contains(spellings[0]) ? spellings.Where(held.Contains) : spellings)
            .ToHashSet();
        _logins.RemoveAll(login => !keys.Remove(login.Key));
        _logins.AddRange(keys.Select(key => new Login { Key = key, UserId = Id }));
    }
}
