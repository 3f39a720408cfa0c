using Auth.Infrastructure.Storage;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Auth.Tests.Throttling;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Admin;

public sealed class AuditTests
{
    [Theory, OnBothDatabases]
    public async Task Sign_ins_failures_and_changes_are_recorded_with_actor_address_and_time_and_can_be_filtered(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Guesses.BehindProxy, "Auth__Session__RecentAge=02:00:00");
        var (root, mira) = (await server.RegisterAdminAsync(), await server.RegisterAsync());
        var (admin, path) = (await server.SignInAsync(root), $"v1/admin/users/{mira.Id}");
        await server.ClientAt("203.0.113.7").FailAsync(mira.Email, 1);
        await server.ClientAt("203.0.113.7").FailAsync("typed-a-password-here", 1);
        await server.SignInAsync(mira);
        server.Clock.Advance(TimeSpan.FromHours(1));
        await admin.SetRolesAsync(mira, "staff");
        await admin.PostAsync($"{path}/ban");
        foreach (var part in new[] { "/ban", "/throttle", "/sessions", "" }) await admin.DeleteAsync(path + part);

        string[] changes = ["user_deleted", "sessions_ended", "throttle_cleared", "user_unbanned", "user_banned", "roles_changed"];
        var hour = Uri.EscapeDataString(server.Clock.GetUtcNow().ToOffset(TimeSpan.FromHours(5.5)).ToString("O"));
        Task<List<string?>> TypesAsync(string filter) => admin.ColumnOfEveryPageAsync($"v1/admin/audit?limit=2&{filter}", "type");
        (await TypesAsync($"userId={mira.Id}")).Should().Equal([.. changes, "signed_in", "sign_in_failed", "user_created"]);
        (await TypesAsync($"userId={mira.Id}&actor={root.Id}")).Should().Equal(changes);
        (await TypesAsync($"from={hour}")).Should().Equal(changes);
        (await TypesAsync($"until={hour}&type=signed_in")).Should().HaveCount(2);
        (await TypesAsync($"until={hour}&type=user_deleted")).Should().BeEmpty();
        (await TypesAsync("from=2000-01-01&until=9999-12-31&address=203.0.113.7")).Should().Equal("sign_in_failed", "sign_in_failed");

        var log = await admin.GetAsync("v1/admin/audit");
        (log["items.0.address"], (DateTimeOffset)log.Json!["items"]![0]!["at"]!).Should().Be(("127.0.0.1", server.Clock.GetUtcNow()));
        log.Text.Should().NotContain("typed-a-password-here").And.NotContain(Guesses.Wrong);
        foreach (var bad in new[] { "from=yesterday", "after=x", "limit=0" }) (await admin.GetAsync($"v1/admin/audit?{bad}")).ShouldBe(400);
    }

    [Theory, OnBothDatabases]
    public async Task Sign_ins_are_counted_by_day_until_retention_removes_them(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Audit__Retention=2.00:00:00");
        var admin = await server.SignInAdminAsync();
        server.Clock.Advance(TimeSpan.FromDays(1));
        await server.NewClient().FailAsync("nobody", 2);
        var sweeper = ActivatorUtilities.CreateInstance<Sweeper>(server.Services);

        await sweeper.SweepAsync(CancellationToken.None);
        var days = await admin.GetAsync("v1/admin/sign-ins?days=3");
        days.Column("succeeded").Should().Equal("0", "1", "0");
        days.Column("failed").Should().Equal("0", "0", "2");

        server.Clock.Advance(TimeSpan.FromDays(1));
        await sweeper.SweepAsync(CancellationToken.None);
        (await admin.GetAsync("v1/admin/audit")).Column("type").Should().Equal("sign_in_failed", "sign_in_failed");
    }

    [Theory, OnBothDatabases]
    public async Task A_user_sees_only_their_own_activity_without_an_administrators_address_or_notes(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Guesses.BehindProxy);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterAsync());
        admin.Headers["X-Forwarded-For"] = "198.51.100.1";
        await admin.PostAsync($"v1/admin/users/{mira.Id}/ban", new { reason = "A private note" });
        await admin.DeleteAsync($"v1/admin/users/{mira.Id}/ban");
        await server.ClientAt("203.0.113.7").FailAsync(mira.Email, 1);

        var activity = await (await server.SignInAsync(mira)).GetAsync("v1/me/activity");

        activity.Column("type").Should().Equal("signed_in", "sign_in_failed", "user_unbanned", "user_banned", "user_created");
        activity.Column("address").Should().Equal("127.0.0.1", "203.0.113.7", null, null, "127.0.0.1");
        activity.Text.Should().NotContain("private note");
        (await server.NewClient().GetAsync("v1/me/activity")).ShouldBe(401);
    }

    [Theory, OnBothDatabases]
    public async Task A_sign_in_names_its_method_and_a_sign_out_and_a_refusal_after_the_proof_name_their_user(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterVerifiedAsync());
        await (await server.SignInAsync(mira)).DeleteAsync("v1/sessions/current");
        var link = await server.MailMagicLinkAsync(mira.Email);
        await server.Database.QueryAsync($"UPDATE auth_users SET managed_by = 'corp' WHERE id = '{mira.Id}'");

        await server.SpendAsync("magic-links", link.Token);

        var log = await admin.GetAsync($"v1/admin/audit?userId={mira.Id}&limit=3");
        log.Column("type").Should().Equal("sign_in_failed", "signed_out", "signed_in");
        log.Column("detail").Should().Equal("magic-link: managed_elsewhere", null, "credentials");
    }
}
