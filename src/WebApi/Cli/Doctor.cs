using Auth.Application.Passwords;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Domain.Users;
using Auth.Infrastructure.Mail;
using Auth.Infrastructure.Passwords;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Checks;
using Auth.WebApi.Hosting;
using Microsoft.EntityFrameworkCore;

namespace Auth.WebApi.Cli;

/// <summary>Tries each part that the settings name, the way that the server would.</summary>
internal sealed class Doctor(Examination exam)
{
    private static readonly TimeSpan Overdue = TimeSpan.FromMinutes(10);

    public async Task<List<Finding>> ExamineAsync(CancellationToken ct)
    {
        AuthServer.CheckServices(exam.Services);
        exam.Findings.Add(new Finding("settings", FindingStatus.Ok, $"Users sign in at {Get<PublicUrl>().To("signin")}"));

        // The driver has time limits of its own. Ours would also count building the model, and blame the database for a busy machine.
        await exam.TryAsync("database", _ => ExamineDatabaseAsync(ct), "Check DATABASE_URL, and that the database is running.");
        foreach (var warning in AuthServer.Warnings(exam.Services)) exam.Warn("settings", warning);
        await exam.TryAsync("mail", async limit =>
        {
            await Get<IMailTransport>().ProbeAsync(limit);
            return $"Mail goes to {Get<IMailTransport>().Destination}";
        }, "Check the host, port and login in EMAIL_SERVER; for a private certificate authority, set Auth__Mail__CaFile.");

        foreach (var check in Get<ServerModules>().All.SelectMany(module => module.Checks)) await check(exam);
        return exam.Findings;
    }

    private async Task<string> ExamineDatabaseAsync(CancellationToken ct)
    {
        var (db, address) = (Get<AuthDbContext>(), Get<DatabaseAddress>());
        foreach (var exposure in await Get<TableRights>().WarningsAsync(ct)) exam.Warn("database", exposure);
        if (await Get<Migrator>().PendingAsync(ct) is { Count: > 0 } pending)
        {
            return Get<DatabaseSettings>().MigrateAtStart
                ? $"The {address} will be brought up to date at the next start."
                : throw new SetupException($"It needs these migrations: {string.Join(", ", pending)}, and Auth__Database__MigrateAtStart is false. Run: auth-server migrate");
        }

        var keys = await db.Keys.ToListAsync(ct);
        if (keys.GroupBy(key => key.KeyId).Any(copies => !copies.Any(copy => Get<ServerSecrets>().ForOpening.Any(secret => copy.Unwrap(secret) is not null))))
        {
            exam.Findings.Add(new Finding("secret", FindingStatus.Failed,
                "Stored data is encrypted under an AUTH_SECRET that is not set. Start once with the old one as AUTH_SECRET and the new one as AUTH_SECRET_1."));
        }

        if (await PasswordHashes.CountWithMissingPepperAsync(db, Get<PasswordSettings>(), ct) is > 0 and var stranded)
        {
            exam.Warn("passwords", $"Passwords hashed with a pepper that is not set: {stranded}. Add it to Auth__Passwords__Peppers, or their users must reset them.");
        }

        if (!await db.Users.AnyAsync(u => u.BannedAt == null && u.Roles.Contains(Roles.Admin), ct))
        {
            exam.Warn("users", "There is no administrator. Run: auth-server users create --admin --email you@example.com");
        }

        var overdue = Get<TimeProvider>().GetUtcNow() - Overdue;
        if (await db.Outbox.CountAsync(m => m.CreatedAt < overdue, ct) is > 0 and var waiting)
        {
            exam.Warn("outbox", $"{waiting} emails or events have waited over ten minutes. Check that a server is running; its log says why delivery fails.");
        }

        return $"The {address} is up to date.";
    }

    private T Get<T>() where T : notnull => exam.Services.GetRequiredService<T>();
}
