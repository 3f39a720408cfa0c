using Auth.Application.Hooks;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.SecondFactors;

public class HeldBackTests
{
    [Theory, OnBothDatabases]
    public async Task A_role_that_demands_a_second_factor_ends_the_sessions_that_had_none(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__SecondFactor__RequiredForRoles=auditor");
        var (root, mira) = (await server.RegisterAsync("root@example.test"), await server.RegisterAsync());
        await server.Database.QueryAsync($"UPDATE auth_users SET roles = '{(engine == Engine.Sqlite ? "[\"admin\"]" : "{admin}")}' WHERE id = '{root.Id}'");
        var (admin, client) = (await server.SignInAsync(root), await server.SignInAsync(mira));

        (await admin.PutAsync($"v1/admin/users/{mira.Id}/roles", new { roles = new[] { "editor" } })).ShouldBe(204);
        (await client.GetAsync("v1/me")).ShouldBe(200);
        (await admin.PutAsync($"v1/admin/users/{mira.Id}/roles", new { roles = new[] { "auditor" } })).ShouldBe(204);

        (await client.GetAsync("v1/me")).ShouldFailWith(401, "unauthenticated");
    }

    [Theory, OnBothDatabases]
    public async Task A_sign_in_that_a_hook_refuses_costs_no_recovery_code(Engine engine)
    {
        var hook = new Switch();
        await using var server = await TestAuthServer.StartAsync(engine, services => services.AddSingleton<ISignInHook>(hook));
        var mira = await server.RegisterAsync();
        var code = (await AuthenticatorApp.EnrolAsync(server, mira)).RecoveryCodes[0];

        hook.Allow = false;
        (await server.NewClient().SignInAsync(mira.Email, mira.Password, code)).ShouldFailWith(403, "access_denied");
        hook.Allow = true;

        (await server.NewClient().SignInAsync(mira.Email, mira.Password, code)).ShouldBe(201);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password, code)).ShouldFailWith(401, "invalid_code");
    }

    private sealed class Switch : ISignInHook
    {
        public bool Allow { get; set; } = true;

        public Task<SignInVerdict> BeforeSignInAsync(SignInFacts signIn, CancellationToken ct) => Task.FromResult(new SignInVerdict(Allow));
    }
}
