using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Auth.Tests.Import;

namespace Auth.Tests.Releases;

/// <summary>What administrators saw and did in the release holds today.</summary>
public class ReleasedAdministrationTests
{
    [Theory, AfterEachArrival]
    public async Task Users_keys_and_the_audit_log_show_all_that_the_release_showed(Engine engine, Arrival arrival)
    {
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);
        var admin = site.Server.NewClient();
        admin.Bearer = (await site.SignInAsync("admin")).ShouldBe(201)["token"];
        var answers = File.ReadAllLines(Release.PathOf($"{site.Source}.answers.jsonl"));

        foreach (var answer in answers.Select(line => JsonNode.Parse(line)!))
        {
            var path = (string)answer["Key"]!;
            var today = Facts((await admin.GetAsync(path)).ShouldBe(200).Json, "").ToList();
            var lost = Facts(answer["Value"], "").Where(fact => !today.Remove(fact)).ToList();

            // An import numbers the audit entries afresh.
            if (arrival == Arrival.Import && path.Contains("/audit")) lost.RemoveAll(fact => fact.Contains(".id="));
            lost.Should().BeEmpty("{0} showed it", path);
        }

        answers.Should().HaveCountGreaterThan(site.Held.Users.Count);
    }

    [Theory, AfterEachArrival]
    public async Task Keys_roles_a_ban_and_a_deletion_stay_in_force(Engine engine, Arrival arrival)
    {
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);
        var (editor, banned) = (site.Held.Users["editor"].Id, site.Held.Users["banned"].Id);

        foreach (var key in new[] { "administrator's key", "command-line key" })
        {
            (await site.WithBearer(key).PatchAsync($"v1/admin/users/{editor}", new { name = key })).ShouldBe(200);
        }

        (await site.WithBearer("revoked key").GetAsync("v1/admin/users")).ShouldBe(401);
        var roles = (await site.SignInAsync("editor")).ShouldBe(201).Json!["user"]!["roles"]!.AsArray();
        roles.GetValues<string>().Should().BeEquivalentTo("editor", "billing");

        (await site.SignInAsync("banned")).ShouldFailWith(403, "user_banned");
        (await site.BackEnd.DeleteAsync($"v1/admin/users/{banned}/ban")).ShouldBe(204);
        site.ShouldSignIn("banned", await site.SignInAsync("banned"));

        site.Server.ImportText("id,email,password\ndeleted,deleted@example.test,HASH\n");
        (await site.BackEnd.GetAsync("v1/admin/users/deleted")).ShouldBe(404);
    }

    /// <summary>Each value with its path. Places in arrays are left out, since a list may have grown.</summary>
    private static IEnumerable<string> Facts(JsonNode? node, string path) => node switch
    {
        JsonObject members => members.SelectMany(member => Facts(member.Value, $"{path}.{member.Key}")),
        JsonArray items => items.SelectMany(item => Facts(item, path)),

        // SQLite keeps a finer fraction of a second than PostgreSQL does.
        _ => [$"{path}={Regex.Replace(node?.ToString() ?? "null", @"(?<=T\d\d:\d\d:\d\d)\.\d+", "")}"],
    };
}
