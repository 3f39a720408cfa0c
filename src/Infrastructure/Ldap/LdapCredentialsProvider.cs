using System.DirectoryServices.Protocols;
using System.Globalization;
using System.Text;
using Auth.Application.Accounts;
using Auth.Application.Credentials;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Auth.Domain.Users;

namespace Auth.Infrastructure.Ldap;

/// <summary>Searches for the one entry with the typed name, then binds as it.</summary>
public sealed class LdapCredentialsProvider(string id, LdapSettings settings) : ICredentialsProvider, IDisposable
{
    private const int AccountDisabledFlag = 2;
    private const string PrincipalName = "userPrincipalName";

    // The library blocks a thread for each call, and a directory that hangs must not collect them without end.
    private readonly SemaphoreSlim _connections = new(32);
    private readonly string[] _domains = settings.DomainNames();

    public string Id => id;

    public string Name => settings.Name ?? id;

    public IReadOnlyList<CredentialField> Fields =>
        [new() { Name = "domain", Label = "Domain", Value = _domains.FirstOrDefault(), Optional = true }, CredentialField.Username(), CredentialField.Password()];

    public ProviderTrust Trust => new() { IsDirectory = true, IsExclusive = true, LinkByEmail = settings.LinkByEmail };

    public string? LoginOf(CredentialsRequest request) => UsernameIn(request) ?? "";

    public async Task<Result<ExternalIdentity>> AuthorizeAsync(CredentialsRequest request, CancellationToken ct)
    {
        // A directory takes a bind with an empty password for an anonymous one, and the library cuts a password at a NUL.
        var (username, password) = (UsernameIn(request), request["password"]);
        if (username is not { Length: > 0 and <= 256 } || password.Length == 0 || !UnicodeText.IsStorable(password)) return SignInErrors.InvalidCredentials;

        return await WithDirectoryAsync(directory => Authenticate(directory, SpellingsOf(request, username), password), ct);
    }

    /// <summary>Throws unless the directory can be reached and searched.</summary>
    public Task ProbeAsync(CancellationToken ct) => WithDirectoryAsync(directory => directory.Search(settings.BaseDn!, FilterFor("-"), "1.1"), ct);

    public void Dispose() => _connections.Dispose();

    private async Task<T> WithDirectoryAsync<T>(Func<LdapDirectory, T> work, CancellationToken ct)
    {
        if (!await _connections.WaitAsync(settings.Timeout, ct)) throw new TimeoutException("Too many sign-ins are waiting for the directory.");
        using var hangUp = new CancellationTokenSource();
        try
        {
            var token = hangUp.Token;
            return await Task.Factory.StartNew(() => Run(token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .WaitAsync(settings.Timeout, ct);
        }
        finally
        {
            await hangUp.CancelAsync();
            _connections.Release();
        }

        T Run(CancellationToken token)
        {
            using var sockets = LdapSockets.CloseOn(token);
            using var directory = new LdapDirectory(settings);
            return work(directory);
        }
    }

    /// <summary>A name with one of our domains may be an account's name with that domain added, or a user principal name as it stands.</summary>
    private static string[] SpellingsOf(CredentialsRequest request, string username) =>
        request["username"].Trim() is var typed && typed.StartsWith($"{username}@", StringComparison.Ordinal) ? [username, typed] : [username];

    /// <summary>The name without its domain, or null if the domain is not ours.</summary>
    private string? UsernameIn(CredentialsRequest request)
    {
        bool IsOurs(string domain) => _domains.Contains(domain.Trim(), StringComparer.OrdinalIgnoreCase);

        var typed = request["username"].Trim();
        if (typed.Split('\\', 2) is [var domain, var afterDomain] && IsOurs(domain)) return afterDomain;
        if (typed.LastIndexOf('@') is > 0 and var at && IsOurs(typed[(at + 1)..])) return typed[..at];
        return string.IsNullOrWhiteSpace(request["domain"]) || IsOurs(request["domain"]) ? typed : null;
    }

    private string FilterFor(params string[] spellings)
    {
        var filter = settings.Filter.StartsWith('(') ? settings.Filter : $"({settings.Filter})";
        return $"(|{string.Concat(spellings.Select(name => filter.Replace("{username}", LdapDirectory.Escape(name), StringComparison.Ordinal)))})";
    }

    private Result<ExternalIdentity> Authenticate(LdapDirectory directory, string[] spellings, string password)
    {
        var mapped = CommaList.Split($"{settings.IdAttribute},{settings.EmailAttribute},{settings.NameAttribute},{settings.UsernameAttribute}");
        var found = directory.Search(settings.BaseDn!, FilterFor(spellings), [.. mapped, PrincipalName, "memberOf", "userAccountControl", "nsAccountLock"]);
        if (found is not [var entry] || IsDisabled(entry) || !spellings.Any(name => IsSpeltAsStored(name, entry))) return SignInErrors.InvalidCredentials;

        // Groups are read first: after the bind, the connection has the user's rights and not the searcher's.
        var roles = settings.Roles.Count == 0 ? null : new LdapGroups(settings, directory).RolesOf(entry);
        if (!directory.Accepts(entry.DistinguishedName, password)) return SignInErrors.InvalidCredentials;

        return new ExternalIdentity(IdOf(entry))
        {
            Email = First(entry, settings.EmailAttribute),
            EmailVerified = true,
            Name = First(entry, settings.NameAttribute),
            Username = First(entry, settings.UsernameAttribute),
            Roles = roles,
        };
    }

    private string IdOf(SearchResultEntry entry) => CommaList.Split(settings.IdAttribute)
        .SelectMany(name => name.Equals("objectGUID", StringComparison.OrdinalIgnoreCase)
            ? Values<byte[]>(entry, name).Select(bytes => new Guid(bytes).ToString())
            : Values<string>(entry, name))
        .FirstOrDefault() ?? throw new InvalidOperationException($"The entry has no {settings.IdAttribute}. Set IdAttribute to one that never changes.");

    /// <summary>Active Directory ignores accents in a name, and each accented spelling would have an allowance of guesses to itself.</summary>
    private bool IsSpeltAsStored(string username, SearchResultEntry entry) => Ascii.IsValid(username)
        || CommaList.Split($"{settings.UsernameAttribute},{settings.EmailAttribute},{PrincipalName}")
            .SelectMany(name => Values<string>(entry, name)).Any(stored => Login.KeyOf(stored) == Login.KeyOf(username));

    private static bool IsDisabled(SearchResultEntry entry) =>
        (int.TryParse(First(entry, "userAccountControl"), CultureInfo.InvariantCulture, out var flags) && (flags & AccountDisabledFlag) != 0)
        || "true".Equals(First(entry, "nsAccountLock"), StringComparison.OrdinalIgnoreCase);

    private static string? First(SearchResultEntry entry, string names) => CommaList.Split(names).SelectMany(name => Values<string>(entry, name)).FirstOrDefault();

    private static IEnumerable<T> Values<T>(SearchResultEntry entry, string name) => entry.Attributes[name]?.GetValues(typeof(T)).Cast<T>() ?? [];
}
