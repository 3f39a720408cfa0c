using Auth.Tests.Harness;
using Auth.Tests.Modules.Forum;

namespace Auth.Tests.Modules;

public class ForumTests
{
    [Theory, OnBothDatabases]
    public async Task Another_user_s_reply_does_not_keep_a_user_from_leaving(Engine engine)
    {
        await using var server = await ModuleServers.StartAsync(engine, new ForumModule());
        var (mira, noor) = (await server.SignInNewUserAsync(), await server.SignInNewUserAsync());
        var thread = (await mira.PostAsync("v1/posts/0/replies")).ShouldBe(201).Text;
        (await noor.PostAsync($"v1/posts/{thread}/replies")).ShouldBe(201);

        (await mira.DeleteAsync("v1/me")).ShouldBe(204);

        (await server.Database.CountAsync("posts WHERE parent_id IS NULL")).Should().Be(1);
    }

    [Theory]
    [InlineData(Engine.Postgres, Engine.Sqlite)]
    [InlineData(Engine.Sqlite, Engine.Postgres)]
    public async Task An_export_carries_IP_addresses_and_a_seeded_row_that_was_edited(Engine from, Engine to)
    {
        await using var source = await ModuleServers.StartAsync(from, new ForumModule());
        await using var target = await ModuleServers.StartAsync(to, new ForumModule());
        (await (await source.SignInNewUserAsync()).PostAsync("v1/posts/0/replies")).ShouldBe(201);
        await source.Database.QueryAsync("UPDATE boards SET name = 'Lobby'");
        var file = Path.Combine(source.Database.Folder, "all.jsonl");

        (await ModuleServers.HostOf(source.Database, "TEST_MODULE=forum").RunAsync($"export {file}")).ShouldExitWith(0);
        (await ModuleServers.HostOf(target.Database, "TEST_MODULE=forum").RunAsync($"import {file}")).ShouldExitWith(0);

        (await target.Database.CountAsync("boards WHERE name = 'Lobby'")).Should().Be(1);
        (await target.Database.CountAsync("posts WHERE address = '127.0.0.1'")).Should().Be(1);
    }
}
