using Auth.Infrastructure.DataKeys;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;
using Auth.Tests.AccessTokens;
using Auth.Tests.Harness;
using Auth.Tests.Import;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.DataKeys;

public class KeyRotationTests
{
    private const string Secret = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP";

    [Theory, OnBothDatabases]
    public async Task Every_secret_moves_to_the_new_key_and_a_running_server_works_at_each_step(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, AccessTokenTests.Setting);
        server.ImportText($$"""
            {"users": [{{string.Join(',', Enumerable.Range(0, 450).Select(id => $$"""{"id": {{id}}, "username": "u{{id}}", "password": "HASH", "totp_secret": "{{Secret}}"}"""))}}],
             "accounts": [{"userId": 1, "provider": "github", "providerAccountId": "1", "access_token": "a", "refresh_token": "r", "id_token": "i"}]}
            """);
        var client = await server.SignInNewUserAsync();
        await client.PostAsync("v1/me/totp");
        await server.Mail.AllAsync();
        await using var verb = await server.StartAnotherAsync();
        await using var scope = verb.Services.CreateAsyncScope();
        var (rotation, tag) = (scope.ServiceProvider.GetRequiredService<KeyRotation>(), verb.Services.GetRequiredService<KeyRing>().Sign("a browser", "test"));
        async Task ShouldWorkAsync(TestAuthServer instance)
        {
            (await instance.WhoSignsInAsync("u449", Imports.Password, Secret)).Should().Be("449");
            client.BaseUrl = instance.BaseUrl;
            (await client.PostAsync("v1/sessions/current/token")).ShouldBe(201);
            instance.Services.GetRequiredService<KeyRing>().Sign("a browser", "test").Should().Be(tag);
        }

        await ShouldWorkAsync(server);

        // A first run is killed here, and the next begins again.
        await rotation.AddKeyAsync(CancellationToken.None);
        await ShouldWorkAsync(server);
        await rotation.AddKeyAsync(CancellationToken.None);
        (await rotation.ResealAsync(CancellationToken.None)).Should().Be((450 + 1 + 3 + await server.Database.CountAsync("auth_signing_keys"), 0));
        await ShouldWorkAsync(server);

        var current = verb.Services.GetRequiredService<KeyRing>().CurrentPrefix;
        var formerKeys = (await server.ReadAsync(db => db.Keys.Select(key => key.KeyId + ".").ToListAsync())).Except([current]).Select(prefix => $"\"{prefix}");
        File.ReadAllText(server.Export()).Should().Contain($"\"{current}").And.NotContainAny(formerKeys);
        await using var restarted = await server.StartAnotherAsync();
        await ShouldWorkAsync(restarted);

        await server.ReadAsync<AuthDbContext>(async db =>
        {
            await server.Services.GetRequiredService<KeyRing>().RefreshAsync(db, CancellationToken.None);
            return db;
        });
        server.Services.GetRequiredService<KeyRing>().Seal("new", "test").Should().StartWith(current);
    }

    [Theory, OnBothDatabases]
    public async Task A_value_that_changes_meanwhile_is_not_overwritten_and_a_damaged_one_is_counted(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        server.ImportText($"id,username,totp_secret\n1,ann,{Secret}\n2,bo,{Secret}");
        await server.Database.RunAsync("UPDATE auth_totp_factors SET secret = 'damaged' WHERE user_id = '2'");
        await using var scope = server.Services.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<KeyRotation>().AddKeyAsync(CancellationToken.None);

        // The purpose is asked for between the reading and the writing.
        var column = new SealedColumn<Domain.SecondFactors.TotpFactor>(factor => factor.Secret, factor =>
        {
            Task.Run(() => server.Database.RunAsync("UPDATE auth_totp_factors SET secret = 'newer' WHERE user_id = '1'")).Wait();
            return $"totp:{factor.UserId}";
        });
        var done = await column.ResealAsync(server.Services.GetRequiredService<IServiceScopeFactory>(), server.Services.GetRequiredService<KeyRing>(), CancellationToken.None);

        done.Unreadable.Should().Be(1);
        (await server.ReadAsync(db => db.TotpFactors.Select(factor => factor.Secret).ToListAsync())).Should().BeEquivalentTo("newer", "damaged");
    }
}
