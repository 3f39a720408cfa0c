using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Auth.Application.ApiKeys;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.ApiKeys;

internal static class ApiKeysCommand
{
    public static Command Create(CommandVerbs verbs)
    {
        var name = new Argument<string>("name") { Description = "What the key is for." };
        var scope = CommandVerbs.Text("--scope", "\"read\" to change nothing, or \"application\" for withAuthServer(). Without it, the key is an administrator.");
        var expires = new Option<DateTimeOffset?>("--expires") { Description = "When the key stops working, such as 2030-01-31. UTC unless it has an offset.", CustomParser = TimeOf };
        var id = new Argument<string>("id") { Description = "The key's id, from the list." };

        return new Command("api-keys", "Administer the keys with which a back end calls the server.")
        {
            verbs.Showing(new("list", "List the keys."), _ => new ListApiKeys(),
                keys => Terminal.Table(
                    ["ID", "NAME", "CREATED", "MADE BY", "SCOPE", "EXPIRES", "LAST USED", "NOTE"],
                    keys.Select(key => new object?[] { key.Id, key.Name, key.CreatedAt, key.CreatedBy, key.Scope, key.ExpiresAt, key.LastUsedAt, key.Caution() }))),
            verbs.Showing(new("create", "Create a key and print it, this once.") { name, scope, expires },
                given => new CreateApiKey(given.GetRequiredValue(name)) { Scope = given.GetValue(scope), ExpiresAt = given.GetValue(expires) },
                created => Console.WriteLine(created.Key)),
            verbs.Doing(new("revoke", "Revoke a key.") { id }, given => new RevokeApiKey(given.GetRequiredValue(id))),
        };
    }

    private static DateTimeOffset? TimeOf(ArgumentResult given)
    {
        if (DateTimeOffset.TryParse(given.Tokens[0].Value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)) return time;

        given.AddError("--expires must be a date or a time, such as 2030-01-31 or 2030-01-31T12:00:00Z.");
        return null;
    }
}
