using System.Text.Json.Nodes;

namespace Auth.Tests.Admin;

internal static class Administrators
{
    /// <summary>Makes an administrator behind the server's back, as the first one must be made.</summary>
    public static async Task<TestUser> RegisterAdminAsync(this TestAuthServer server, string email = "root@example.test")
    {
        var user = await server.RegisterAsync(email);
        var roles = server.Database.Engine == Engine.Postgres ? "{admin}" : """["admin"]""";
        await server.Database.QueryAsync($"UPDATE auth_users SET roles = '{roles}' WHERE id = '{user.Id}'");
        return user;
    }

    public static async Task<TestClient> SignInAdminAsync(this TestAuthServer server) => await server.SignInAsync(await server.RegisterAdminAsync());

    /// <summary>A client that holds a new API key.</summary>
    public static async Task<TestClient> NewBackEndAsync(this TestClient admin) =>
        new(admin.BaseUrl) { Bearer = (await admin.PostAsync("v1/admin/api-keys", new { name = "Billing" })).ShouldBe(201)["key"] };

    public static async Task SetRolesAsync(this TestClient admin, TestUser user, params string[] roles) =>
        (await admin.PutAsync($"v1/admin/users/{user.Id}/roles", new { roles })).ShouldBe(204);

    /// <summary>One field of each item of a list, or of a page of one.</summary>
    public static List<string?> Column(this Reply reply, string field) =>
        [.. (reply.ShouldBe(200).Json as JsonArray ?? reply.Json!["items"]!.AsArray()).Select(item => item![field]?.ToString())];

    /// <summary>Follows <c>next</c> to the last page.</summary>
    public static async Task<List<string?>> ColumnOfEveryPageAsync(this TestClient admin, string query, string field)
    {
        List<string?> all = [];
        for (var after = ""; after is not null && all.Count < 1000;)
        {
            var page = await admin.GetAsync($"{query}&after={Uri.EscapeDataString(after)}");
            all.AddRange(page.Column(field));
            after = (string?)page.Json!["next"];
        }

        return all;
    }
}
