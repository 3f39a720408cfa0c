using System.Net.Sockets;
using Auth.Application.Access;
using Auth.Domain.Throttling;
using Auth.Domain.Tokens;
using Auth.Domain.Users;

namespace Auth.Application.Throttling;

/// <summary>A counter, and the rule that it is held to.</summary>
public sealed record Limit(string Key, ThrottleRule Rule);

/// <summary>Which counters each action spends.</summary>
public sealed partial class Limits(ICaller caller, ThrottlingSettings settings)
{
    private static readonly TimeSpan AddressWindow = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan MailWindow = TimeSpan.FromMinutes(15);

    private ThrottleRule InARow => new(settings.AccountFailures, TimeSpan.FromDays(1), Escalates: true);

    /// <summary>The owner's browsers have a counter to themselves, which a stranger's guesses cannot fill.</summary>
    /// <param name="user">Null if nobody has the login.</param>
    public Limit[] PasswordOf(User? user, string login) => Password(user?.Id, user?.BrowserMark, login);

    public Limit[] SecondFactor(string userId) => [new(SecondFactorKey(userId), InARow)];

    public Limit Address() => new($"address:{Network()}", PerAddress(settings.AddressFailures));

    /// <summary>Bounds what failures that cost their sender nothing can add to the audit log.</summary>
    public Limit AuditedFailure() => new($"audited:{Network()}", new(Times(10, settings.AddressFailures), AddressWindow));

    /// <summary>The limit for each recipient would let one client mail any number of addresses that have no account.</summary>
    public Limit LinkToStranger() => new($"stranger:{Network()}", PerAddress(settings.Registrations));

    public Limit Nonce() => new($"nonce:{Network()}", PerAddress(Times(5, settings.Registrations)));

    public Limit Registration() => new($"registration:{Network()}", PerAddress(settings.Registrations));

    /// <param name="kind">Each kind is counted apart, so that a stranger who fills one holds back no other.</param>
    /// <param name="linkLifetime">The wait never outlasts the links that caused it, or the owner would be left with none.</param>
    public Limit Mail(string recipient, string kind, TimeSpan? linkLifetime = null) => new(
        $"mail:{kind}:{RandomToken.Hash(Login.CommonKeyOf(recipient))}", new(settings.Mails, linkLifetime < MailWindow ? linkLifetime.Value : MailWindow));

    /// <summary>The limit for each recipient would let one account mail any number of them.</summary>
    public Limit EmailChange(string userId) => new($"email-change:{userId}", new(Times(2, settings.Mails), MailWindow));

    /// <summary>Guesses at a password that someone else checks.</summary>
    internal Limit Guesses(string subject) => new(GuessesKey(subject), InARow);

    /// <summary>Guesses at the codes that are mailed to one address. As with passwords, the owner's browsers have a counter to themselves.</summary>
    internal Limit[] MailedCode(User? owner, string email) => owner is not null && caller.HasSignedInBefore(owner.BrowserMark)
        ? [new(OwnCodeKey(owner), InARow)]
        : [new(CodeKey(email), InARow), Address()];

    public static string[] PasswordKeys(string userId) => [PasswordKey(userId), KnownBrowserKey(userId)];

    public static string[] KeysOf(string userId) => [.. PasswordKeys(userId), SecondFactorKey(userId)];

    /// <summary>Every counter that can keep this user from signing in.</summary>
    internal static string[] KeysOf(User user) => user.Email is null ? KeysOf(user.Id) : [.. KeysOf(user.Id), OwnCodeKey(user), CodeKey(user.Email)];

    private static int Times(long factor, int allowance) => (int)Math.Min(factor * allowance, int.MaxValue);

    private static string GuessesKey(string subject) => $"guesses:{RandomToken.Hash(subject)}";

    private static string OwnCodeKey(User owner) => GuessesKey($"own-code:{owner.Id}");

    private static string CodeKey(string email) => GuessesKey($"code:{Login.CommonKeyOf(email)}");

    private static string SecondFactorKey(string userId) => $"second-factor:{userId}";

    private static string PasswordKey(string userId) => $"password:{userId}";

    private static string KnownBrowserKey(string userId) => $"known-browser:{userId}";

    private Limit[] Password(string? userId, string? browserMark, string login)
    {
        if (userId is null) return [new($"login:{RandomToken.Hash(Login.CommonKeyOf(login))}", InARow), Address()];
        return caller.HasSignedInBefore(browserMark!) ? [new(KnownBrowserKey(userId), InARow)] : [new(PasswordKey(userId), InARow), Address()];
    }

    /// <summary>One limit for all the users of an application would let any of them lock out the rest.</summary>
    private ThrottleRule PerAddress(int allowance) => new(caller.WithholdsAddress ? int.MaxValue : allowance, AddressWindow);

    /// <summary>One IPv6 subscriber has a whole /64 to choose from.</summary>
    private string Network() => caller.Address switch
    {
        null => caller.WithholdsAddress ? "withheld" : "unknown",
        { AddressFamily: AddressFamily.InterNetworkV6 } address => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        var address => address.ToString(),
    };
}
