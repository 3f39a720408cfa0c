using System.Text.Json;
using System.Text.Json.Nodes;
using Auth.Infrastructure.OAuth;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.WebUtilities;

namespace Auth.Tests.OAuth;

/// <summary>Whom a client took the person for.</summary>
internal sealed record SeenPerson(string AccountId, string Type, string? Email, string? Name, string? Image);

/// <summary>One client's sign-in, and what it asked of the provider.</summary>
internal sealed record Run(SeenPerson? SignedIn, string? Error, JsonNode Asked);

/// <summary>The real <c>@auth/core</c> and this server before one provider, with a group of the scenarios in <c>tests/node/differential</c>.</summary>
internal sealed class Differential(NodeScript node, TestAuthServer server, string[] ids) : IAsyncDisposable
{
    public TestAuthServer Server => server;

    public string[] Ids => ids;

    public static async Task<Differential> StartAsync(string group)
    {
        var node = await NodeScript.StartAsync("differential/main.js");
        try
        {
            var scenarios = (await ControlAsync(node, $"list/{group}")).AsObject();
            var settings = scenarios.SelectMany(scenario => SettingsOf(scenario.Key, scenario.Value!.AsObject(), OriginOf(node)));
            return new Differential(node, await TestAuthServer.StartAsync(Engine.Sqlite, [.. settings]), [.. scenarios.Select(scenario => scenario.Key)]);
        }
        catch
        {
            await node.DisposeAsync();
            throw;
        }
    }

    public Task<JsonNode> ControlAsync(string path) => ControlAsync(node, path);

    public async Task<Run> AuthJsAsync(string id)
    {
        var outcome = await ControlAsync($"authjs/{id}");
        return new Run(outcome["signedIn"].Deserialize<SeenPerson>(JsonSerializerOptions.Web), (string?)outcome["error"], await ControlAsync("asked"));
    }

    public async Task<Run> OursAsync(string id)
    {
        await server.Database.QueryAsync("DELETE FROM auth_accounts; DELETE FROM auth_logins");
        var browser = server.NewClient();
        var authorize = (await browser.PostFormAsync($"signin/{id}")).ShouldBe(302).Location!;
        authorize.Should().StartWith(OriginOf(node));

        var back = (await new TestClient(authorize).GetAsync(authorize)).Json!;
        var (url, fields) = ((string)back["url"]!, back["fields"].Deserialize<Dictionary<string, string?>>()!);

        // A POST from another site brings no cookies.
        await browser.GetAsync((bool)back["byPost"]!
            ? (await server.NewClient().PostAsync(url, new FormUrlEncodedContent(fields))).ShouldBe(303).Location!
            : QueryHelpers.AddQueryString(url, fields));
        return new Run(await PersonInAsync(browser), server.Log.Text.Split('\n').LastOrDefault(line => line.Contains($"with {id} failed")), await ControlAsync("asked"));
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        await node.DisposeAsync();
    }

    private static async Task<SeenPerson?> PersonInAsync(TestClient browser)
    {
        if (await browser.GetAsync("v1/me") is not { Status: 200, Json: { } me }) return null;

        var methods = await browser.GetAsync("v1/me/methods");
        return new SeenPerson(methods["accounts.0.providerAccountId"], methods["accounts.0.type"], (string?)me["email"], (string?)me["name"], (string?)me["image"]);
    }

    /// <summary>Every URL, a preset's too, leads to the provider, with its real host as the first segment.</summary>
    private static IEnumerable<string> SettingsOf(string id, JsonObject given, string origin)
    {
        var preset = JsonSerializer.SerializeToNode(OAuthPresets.For(id))?.AsObject() ?? [];
        bool IsUrl(KeyValuePair<string, JsonNode?> setting) => setting.Key is "Issuer" or [.., 'U', 'r', 'l'] && $"{setting.Value}".StartsWith("https://", StringComparison.Ordinal);

        return preset.Where(IsUrl).Concat(given).Select(setting =>
            $"Auth__Providers__{id}__{setting.Key}={(IsUrl(setting) ? $"{setting.Value}".Replace("https:/", origin) : setting.Value)}");
    }

    private static string OriginOf(NodeScript node) => node.ReadyLine.Split(' ')[1];

    private static async Task<JsonNode> ControlAsync(NodeScript node, string path) => (await new TestClient(OriginOf(node)).GetAsync($"control/{path}")).Json!;
}
