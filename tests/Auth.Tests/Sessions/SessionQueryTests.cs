using Auth.Domain.Sessions;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Sessions;

public class SessionQueryTests
{
    [Theory, OnBothDatabases]
    public async Task Each_key_is_answered_in_its_own_place_among_repeats_gaps_and_bans(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (mira, noor, banned) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"), await server.RegisterAsync("ben@example.test"));
        var (miras, noors, bannedOnes) = (await KeyAsync(mira), await KeyAsync(noor), await KeyAsync(banned));
        await server.Database.QueryAsync($"UPDATE auth_users SET banned_at = created_at WHERE id = '{banned.Id}'");

        var found = await server.Services.GetRequiredService<SessionQuery>().FindAsync(["unknown", noors, bannedOnes, miras, noors, "", miras]);

        found.Select(session => session?.User.Id).Should().Equal(null, noor.Id, null, mira.Id, noor.Id, null, mira.Id);

        async Task<string> KeyAsync(TestUser user) => SessionHandle.Of((await server.SignInAsync(user)).Bearer!).Key;
    }
}
