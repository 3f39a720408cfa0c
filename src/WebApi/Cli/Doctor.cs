using System.Net.Sockets;
using Auth.Application.Credentials;
using Auth.Application.Hooks;
using Auth.Application.Passwords;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Domain.Users;
using Auth.Infrastructure.Credentials;
using Auth.Infrastructure.Ldap;
using Auth.Infrastructure.Mail;
using Auth.Infrastructure.OAuth;
using Auth.Infrastructure.Passwords;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Hosting;
using Microsoft.EntityFrameworkCore;

namespace Auth.WebApi.Cli;

internal enum FindingStatus
{
    Ok,
    Warning,
    Failed,
}

internal sealed record Finding(string Subject, FindingStatus Status, string Message);

/// <summary>Tries each part that the settings name, the way that the server would.</summary>
internal sealed class Doctor(IServiceProvider services)
{
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan Overdue = TimeSpan.FromMinutes(10);

    private readonly List<Finding> _findings = [];

    public async Task<List<Finding>> ExamineAsync(CancellationToken ct)
    {
        Get<ProviderCatalog>();
        _findings.Add(new Finding("settings", FindingStatus.Ok, $"Users sign in at {Get<PublicUrl>().To("signin")}"));

        // The driver has time limits of its own. Ours would also count building the model, and blame the database for a busy machine.
        await TryAsync("database", _ => ExamineDatabaseAsync(ct), "Check DATABASE_URL, and that the database is running.", ct);
        foreach (var warning in AuthServer.Warnings(services)) Warn("settings", warning);
        await TryAsync("mail", async limit =>
        {
            await Get<IMailTransport>().ProbeAsync(limit);
            return $"Mail goes to {Get<IMailTransport>().Destination}";
        }, "Check the host, port and login in EMAIL_SERVER; for a private authority set Auth__Mail__CaFile.", ct);

        await ExamineProvidersAsync(ct);
        return _findings;
    }

    private async Task<string> ExamineDatabaseAsync(CancellationToken ct)
    {
        var (db, address) = (Get<AuthDbContext>(), Get<DatabaseAddress>());
        foreach (var exposure in await Get<TableRights>().WarningsAsync(ct)) Warn("database", exposure);
        if ((await Get<Migrator>().PendingAsync(ct)).Count > 0)
        {
            return Get<DatabaseSettings>().MigrateAtStart
                ? $"The {address} will be brought up to date at the next start."
                : throw new SetupException("It is behind this version, and Auth__Database__MigrateAtStart is false. Run: auth-server migrate");
        }

        var keys = await db.Keys.ToListAsync(ct);
        if (keys.GroupBy(key => key.KeyId).Any(copies => !copies.Any(copy => Get<ServerSecrets>().ForOpening.Any(secret => copy.Unwrap(secret) is not null))))
        {
            _findings.Add(new Finding("secret", FindingStatus.Failed,
                "Stored data is encrypted under an AUTH_SECRET that is not set. Start once with the old one as AUTH_SECRET and the new one as AUTH_SECRET_1."));
        }

        if (await PasswordHashes.CountWithMissingPepperAsync(db, Get<PasswordSettings>(), ct) is > 0 and var stranded)
        {
            Warn("passwords", $"{stranded} were hashed with a pepper that is not set, and must be reset unless it is added to Auth__Passwords__Peppers.");
        }

        if (!await db.Users.AnyAsync(u => u.BannedAt == null && u.Roles.Contains(Roles.Admin), ct))
        {
            Warn("users", "There is no administrator. Run: auth-server users create --admin --email you@example.com");
        }

        var overdue = Get<TimeProvider>().GetUtcNow() - Overdue;
        if (await db.Outbox.CountAsync(m => m.CreatedAt < overdue, ct) is > 0 and var waiting)
        {
            Warn("outbox", $"{waiting} mails or events have waited over ten minutes. See that a server is running; its log says why delivery fails.");
        }

        return $"The {address} is up to date.";
    }

    private async Task ExamineProvidersAsync(CancellationToken ct)
    {
        foreach (var directory in services.GetServices<ICredentialsProvider>().OfType<LdapCredentialsProvider>())
        {
            await TryAsync($"provider {directory.Id}", async limit =>
            {
                await directory.ProbeAsync(limit);
                return "The directory can be searched.";
            }, $"Check Url, CaDirectory, BindDn, BindPassword and BaseDn under Auth__Providers__{directory.Id}, and that libldap is installed.", ct);
        }

        foreach (var system in services.GetServices<ICredentialsProvider>().OfType<HttpCredentialsProvider>())
        {
            await TryAsync($"provider {system.Id}", limit => ConnectAsync(system.Url, limit), $"Check Auth__Providers__{system.Id}__Url.", ct);
        }

        foreach (var client in services.GetServices<OAuthClient>())
        {
            var (id, isOidc) = (client.Provider.Id, client.Provider.Settings.IsOidc());
            await TryAsync($"provider {id}", async limit =>
            {
                var endpoints = await client.FindEndpointsAsync(limit);
                var found = isOidc ? "The issuer answers." : await ConnectAsync(endpoints.Token, limit);
                return $"{found} Its redirect URI is {Get<PublicUrl>().To($"callback/{id}")}";
            }, $"Check its {(isOidc ? "issuer" : "token URL")}, and that this machine may reach it.", ct);
        }

        foreach (var (name, url) in new[] { ("SignInUrl", Get<HookSettings>().SignInUrl), ("EventsUrl", Get<HookSettings>().EventsUrl) })
        {
            if (url is not null) await TryAsync($"hook {name}", limit => ConnectAsync(url, limit), $"Check Auth__Hooks__{name}.", ct);
        }
    }

    /// <summary>Only connects, since a request would look like a real sign-in or event.</summary>
    private static async Task<string> ConnectAsync(string address, CancellationToken ct)
    {
        var url = new Uri(address);
        using var client = new TcpClient();
        await client.ConnectAsync(url.IdnHost, url.Port, ct);
        return $"{url.Authority} takes connections.";
    }

    private async Task TryAsync(string subject, Func<CancellationToken, Task<string>> examine, string mend, CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(TimeLimit);
        try
        {
            _findings.Add(new Finding(subject, FindingStatus.Ok, await examine(limit.Token)));
        }
        catch (Exception exception)
        {
            var why = exception is OperationCanceledException ? "It did not answer in time" : DatabaseFaults.Describe(exception).TrimEnd('.');
            _findings.Add(new Finding(subject, FindingStatus.Failed, exception is SetupException ? exception.Message : $"{why}. {mend}"));
        }
    }

    private void Warn(string subject, string message) => _findings.Add(new Finding(subject, FindingStatus.Warning, message));

    private T Get<T>() where T : notnull => services.GetRequiredService<T>();
}
