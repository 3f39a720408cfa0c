using System.CommandLine;
using System.Globalization;
using Auth.Application.Audit;
using Auth.Application.Requests;
using Auth.Domain.Audit;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.Admin;

internal static class AuditCommand
{
    public static Command Create(CommandVerbs verbs)
    {
        var (user, type) = (CommandVerbs.Text("--user", "An id, an email address or a username."), CommandVerbs.Text("--type", "A type, such as sign_in_failed."));
        var (actor, address) = (CommandVerbs.Text("--actor", "A user, key:ID or cli."), CommandVerbs.Text("--address", "A client's address."));
        var (from, until) = (Time("--from", "The earliest time, in UTC unless it says otherwise."), Time("--until", "The time to stop before."));

        return verbs.Showing<Slice<AuditEntry>>(
            new("audit", "Filter and page the audit log, newest first.") { user, type, actor, address, from, until, CommandVerbs.After, CommandVerbs.Limit },
            async (given, services) => new ListAudit(
                await IdOrTextAsync(given.GetValue(user), services), given.GetValue(type), await IdOrTextAsync(given.GetValue(actor), services), given.GetValue(address),
                given.GetValue(from), given.GetValue(until), given.GetValue(CommandVerbs.After), given.GetValue(CommandVerbs.Limit)),
            page =>
            {
                Terminal.Table(["TIME", "TYPE", "USER", "ACTOR", "ADDRESS", "DETAIL"], page.Items.Select(e => new object?[] { e.At, e.Type, e.UserId, e.Actor, e.Address, e.Detail }));
                Terminal.More(page.Next);
            });
    }

    /// <summary>Text that names no user stays as it is, since entries outlive their user.</summary>
    private static async Task<string?> IdOrTextAsync(string? text, IServiceProvider services) =>
        text is null or "cli" || text.StartsWith("key:", StringComparison.Ordinal) ? text : await CommandVerbs.FindIdAsync(text, services) ?? text;

    private static Option<DateTimeOffset?> Time(string name, string description) => new(name)
    {
        Description = description,
        CustomParser = argument =>
        {
            if (DateTimeOffset.TryParse(argument.Tokens[0].Value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)) return time.ToUniversalTime();
            argument.AddError($"{name} must be written like 2030-01-20 or 2030-01-20T10:00:00Z.");
            return null;
        },
    };
}
