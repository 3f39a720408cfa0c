using System.CommandLine;
using Auth.Application.ApiKeys;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.ApiKeys;

internal static class ApiKeysCommand
{
    public static Command Create(CommandVerbs verbs)
    {
        var name = new Argument<string>("name") { Description = "What the key is for." };
        var scope = CommandVerbs.Text("--scope", "\"application\" for the key of withAuthServer(). Without it, the key is an administrator.");
        var id = new Argument<string>("id") { Description = "The key's id, from the list." };

        return new Command("api-keys", "Administer the keys with which a back end calls the server.")
        {
            verbs.Showing(new("list", "List the keys."), _ => new ListApiKeys(),
                keys => Terminal.Table(
                    ["ID", "NAME", "CREATED", "MADE BY", "SCOPE", "NOTE"],
                    keys.Select(key => new object?[] { key.Id, key.Name, key.CreatedAt, key.CreatedBy, key.Scope, key.Caution() }))),
            verbs.Showing(new("create", "Create a key and print it, this once.") { name, scope },
                given => new CreateApiKey(given.GetRequiredValue(name)) { Scope = given.GetValue(scope) },
                created => Console.WriteLine(created.Key)),
            verbs.Doing(new("revoke", "Revoke a key.") { id }, given => new RevokeApiKey(given.GetRequiredValue(id))),
        };
    }
}
