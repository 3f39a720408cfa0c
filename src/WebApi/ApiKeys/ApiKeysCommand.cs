using System.CommandLine;
using Auth.Application.ApiKeys;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.ApiKeys;

internal static class ApiKeysCommand
{
    public static Command Create(CommandVerbs verbs)
    {
        var name = new Argument<string>("name") { Description = "What the key is for." };
        var scope = CommandVerbs.Text("--scope", "\"read\" for a read-only key, or \"application\" for withAuthServer(). By default the key has an administrator's rights.");
        var expires = CommandVerbs.Time("--expires", "When the key stops working, such as 2030-01-31. UTC unless it has an offset.");
        var id = new Argument<string>("id") { Description = "The key's id, from the list." };

        return new Command("api-keys", "Administer the keys with which a back end calls the server.")
        {
            verbs.Showing(new("list", "List the keys."), _ => new ListApiKeys(),
                keys => Terminal.Table(
                    ["ID", "NAME", "CREATED", "MADE BY", "SCOPE", "EXPIRES", "LAST USED", "NOTE"],
                    keys.Select(key => new object?[] { key.Id, key.Name, key.CreatedAt, key.CreatedBy, key.Scope, key.ExpiresAt, key.LastUsedAt, key.Caution() }))),
            verbs.Showing(new("create", "Create a key and print it. It cannot be shown again.") { name, scope, expires },
                given => new CreateApiKey(given.GetRequiredValue(name)) { Scope = given.GetValue(scope), ExpiresAt = given.GetValue(expires) },
                created => Console.WriteLine(created.Key)),
            verbs.Doing(new("revoke", "Revoke a key.") { id }, given => new RevokeApiKey(given.GetRequiredValue(id))),
        };
    }
}
