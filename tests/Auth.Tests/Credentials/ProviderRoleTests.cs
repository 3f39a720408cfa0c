using Auth.Tests.Harness;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.Credentials;

public class ProviderRoleTests
{
    [Theory, InlineData(20, 64, 201), InlineData(100, 8, 201), InlineData(21, 64, 403), InlineData(500, 8, 403)]
    public async Task A_provider_s_roles_may_take_the_room_of_twenty_long_ones(int count, int length, int status)
    {
        var roles = Enumerable.Range(0, count).Select(i => $"{i}".PadLeft(length, 'r'));
        await using var system = await FakeSystem.StartAsync(_ => Results.Json(new { id = 42, username = "mira", roles }));
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, system.AsProvider());

        var reply = (await server.SignInWithAsync("legacy")).ShouldBe(status);

        if (status == 403) reply["code"].Should().Be("too_many_roles");
        else reply.Json!["user"]!["roles"]!.AsArray().Should().HaveCount(count);
    }
}
