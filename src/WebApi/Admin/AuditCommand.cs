using System.CommandLine;
using Auth.Application.Audit;
using Auth.Application.Requests;
using Auth.Domain.Audit;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.Admin;

internal static class AuditCommand
{
    public static Command Create(CommandVerbs verbs)
    {
        var (user, type) = (CommandVerbs.Text("--user", "An id, an email address or a username."), CommandVerbs.Text("--type", "The type of event, such as sign_in_failed."));
        var (actor, address) = (CommandVerbs.Text("--actor", "Who did it: a user, key:ID for an API key, or cli for the command line."), CommandVerbs.Text("--address", "A client's IP address."));
        var from = CommandVerbs.Time("--from", "Only entries from this time on. UTC unless it has an offset.");
        var until = CommandVerbs.Time("--until", "Only entries before this time.");

        return verbs.Showing<Slice<AuditEntry>>(
            new("audit", "Show the audit log, newest first.") { user, type, actor, address, from, until, CommandVerbs.After, CommandVerbs.Limit },
            async (given, services) => new ListAudit(
                await IdOrTextAsync(given.GetValue(user), services), given.GetValue(type), await IdOrTextAsync(given.GetValue(actor), services), given.GetValue(address),
                given.GetValue(from), given.GetValue(until), given.GetValue(CommandVerbs.After), given.GetValue(CommandVerbs.Limit)),
            page =>
            {
                Terminal.Table(["TIME", "TYPE", "USER", "ACTOR", "IP ADDRESS", "DETAIL"], page.Items.Select(e => new object?[] { e.At, e.Type, e.UserId, e.Actor, e.Address, e.Detail }));
                Terminal.More(page.Next);
            });
    }

    /// <summary>Text that names no user stays as it is, since entries outlive their user.</summary>
    private static async Task<string?> IdOrTextAsync(string? text, IServiceProvider services) =>
        text is null or "cli" || text.StartsWith("key:", StringComparison.Ordinal) ? text : await CommandVerbs.FindIdAsync(text, services) ?? text;
}
