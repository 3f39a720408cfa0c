using System.Collections.Concurrent;
using Auth.Application.Admin;
using Auth.Application.Hooks;
using Auth.Application.Settings;
using Auth.Hosting;
using Auth.Tests.Harness;
using Auth.Tests.Modules;
using Auth.Tests.Modules.Faults.Improvised;
using Auth.Tests.Modules.Faults.Unhandled;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Mounting;

public class MountedServerTests
{
    [Theory, OnBothDatabases]
    public async Task Authorize_roles_and_User_follow_the_session_at_the_very_next_request(Engine engine)
    {
        await using var database = await TestDatabase.CreateAsync(engine);
        await using var shop = await Shop.StartAsync(database);
        var (mira, auth, phone) = (await shop.SignInNewUserAsync(), shop.App.Services.GetRequiredService<AuthCommands>(), shop.NewClient());
        phone.Bearer = (await phone.SignInAsync(mira.User.Email, mira.User.Password))["token"];

        (await mira.GetAsync("/me")).ShouldBe(200)["USER_ID"].Should().Be(mira.User.Id);
        (await phone.GetAsync("/me")).ShouldBe(200)["NAME"].Should().Be(mira.User.Email);
        (await mira.GetAsync("/staff")).ShouldBe(403);

        await auth.SendAsOperatorAsync(new SetUserRoles(mira.User.Id, ["staff"]));
        (await mira.GetAsync("/staff")).ShouldBe(200);

        await auth.SendAsOperatorAsync(new BanUser(mira.User.Id));
        (await mira.GetAsync("/me")).ShouldBe(401);
    }

    [Fact]
    public async Task The_application_s_output_cache_keeps_nothing_of_ours()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await using var shop = await Shop.StartAsync(database, host => host.Services.AddOutputCache(cache => cache.AddBasePolicy(all => all.Expire(TimeSpan.FromMinutes(1)))));

        (await (await shop.SignInNewUserAsync()).GetAsync("v1/me")).ShouldBe(200);

        (await shop.NewClient().GetAsync("v1/me")).ShouldBe(401);
    }

    [Fact]
    public async Task A_host_s_verbs_migrate_a_database_that_has_the_application_s_own_history()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        await database.QueryAsync("CREATE TABLE \"__EFMigrationsHistory\" AS SELECT '20250101_Shop' AS id");

        (await ModuleServers.HostOf(database).RunAsync("migrate")).ShouldExitWith(0);

        (await database.CountAsync("auth_users")).Should().Be(0);
    }

    [Fact]
    public async Task A_browser_is_sent_to_sign_in_and_back_has_its_cookie_renewed_and_signs_out()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await using var shop = await Shop.StartAsync(database, builder => builder.Services.AddAuthorization(policies => policies.FallbackPolicy = policies.DefaultPolicy));
        var (mira, browser) = ((await shop.SignInNewUserAsync()).User, shop.NewClient());
        browser.Headers["Accept"] = "text/html";

        (await browser.GetAsync((await browser.GetAsync("/me?tab=2")).ShouldBe(302).Location!)).ShouldBe(200);
        (await browser.SignInByFormAsync(mira)).Location.Should().Be($"{shop.Origin}/me?tab=2");
        (await browser.GetAsync("/me")).ShouldBe(200).Cookies.Should().BeEmpty();

        shop.Clock.Advance(TimeSpan.FromDays(2));
        var renewed = await browser.GetAsync("/me");
        (renewed.Cookies.Single().Expires, renewed.Header("Cache-Control")).Should().Be((shop.Clock.GetUtcNow().AddDays(30), "private, no-store"));

        var copy = shop.NewClient().WithCookiesOf(browser);
        await browser.PostAsync("/leave");
        browser.Cookies.Should().NotContainKey("authjs.session-token");
        (await copy.GetAsync("/me")).ShouldBe(401);
    }

    [Theory, OnBothDatabases]
    public async Task Neither_disturbs_the_other_even_in_one_database(Engine engine)
    {
        await using var database = await TestDatabase.CreateAsync(engine);
        await using var shop = await Shop.StartAsync(database);
        await using (var scope = shop.App.Services.CreateAsyncScope()) await scope.ServiceProvider.GetRequiredService<Shop.ShopContext>().Database.MigrateAsync();
        var mira = await shop.SignInNewUserAsync();

        (await mira.GetAsync("/")).Text.Should().Be("The shop");
        (await mira.GetAsync("/orders")).Text.Should().Be("""{"ORDER_COUNT":1}""");
        (await mira.GetAsync("/broken")).ShouldBe(500).Text.Should().Be("The shop is sorry.");
        (await mira.GetAsync("/health/live")).ShouldBe(404).Headers.Should().NotContainKey("Cache-Control");

        (await mira.GetAsync("v1/me")).ShouldBe(200)["emailVerified"].Should().EndWith("Z");
        (await mira.PostAsync("v1/me/shelves", new { name = "Hall" })).ShouldBe(201);
        (await mira.GetAsync("v1/nothing")).ShouldFailWith(404, "not_found");
        (await mira.PatchAsync("v1/me", new { name = new string('x', 70_000) })).ShouldFailWith(413, "body_too_large");
        (await mira.GetAsync("v1/openapi.json")).ShouldBe(200).Text.Should().Contain("emailVerified").And.NotContain("/orders");
        await new Mailbox(database).NextAsync(mira.User.Email, "A new shelf");

        shop.Seen.Should().Equal("CountOrders");
        shop.Log.Text.Should().Contain("Warning: Auth__Shop is not a setting").And.NotContain("auth_users");
        (await ModuleServers.HostOf(database).RunAsync("shelves")).ShouldExitWith(0).Output.Trim().Should().Be("1");
    }

    [Theory, InlineData(null), InlineData("Cookies")]
    public async Task A_host_s_own_cookie_scheme_stays_the_default_and_ours_is_asked_for_by_name(string? named)
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await using var shop = await Shop.StartAsync(database, builder =>
        {
            builder.Services.AddDataProtection().PersistKeysToFileSystem(new DirectoryInfo(database.Folder));
            builder.Services.AddAuthentication(options => options.DefaultScheme = named).AddCookie();
        });
        var (mira, till) = (await shop.SignInNewUserAsync(), shop.NewClient());
        await till.GetAsync("/till");

        (await till.GetAsync("/me")).ShouldBe(200)["NAME"].Should().Be("The till");
        (await mira.GetAsync("/me")).Location.Should().Contain("/Account/Login");
        (await mira.GetAsync("/customer")).ShouldBe(200)["USER_ID"].Should().Be(mira.User.Id);
        (await till.GetAsync("/customer")).ShouldBe(401);
    }

    [Fact]
    public async Task The_host_sends_a_command_with_the_rights_of_whoever_made_the_request()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await using var shop = await Shop.StartAsync(database);
        var (mira, admin) = (await shop.SignInNewUserAsync(), await shop.SignInNewUserAsync("admin"));
        var (ban, forged) = ($"/ban/{mira.User.Id}", shop.NewClient().WithCookiesOf(admin));
        forged.Headers["Origin"] = "https://elsewhere.test";

        (await shop.NewClient().PostAsync(ban)).Text.Should().Be("unauthenticated");
        (await mira.PostAsync(ban)).Text.Should().Be("forbidden");
        (await forged.PostAsync(ban)).Text.Should().Be("cross_site_request");
        (await admin.PostAsync(ban)).Text.Should().Be("done");

        (await admin.GetAsync("v1/admin/audit?type=user_banned"))["items.0.actor"].Should().Be(admin.User.Id);
        shop.Seen.Should().BeEmpty();
    }

    [Fact]
    public async Task A_module_reaches_the_host_s_services_and_its_claims_reach_the_host()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await using var shop = await Shop.StartAsync(database, module: new ImprovisedModule(m => m.Services(services => services.AddScoped<ISignInHook, PlanHook>())));
        var http = new DefaultHttpContext { RequestServices = shop.App.Services.CreateScope().ServiceProvider };
        http.Request.Headers.Cookie = $"authjs.session-token={(await shop.SignInNewUserAsync()).Cookies["authjs.session-token"]}";

        (await http.AuthenticateAsync()).Principal!.FindFirst("plan")!.Value.Should().Be("pro");
        shop.Seen.Should().Equal("hook");
    }

    [Fact]
    public async Task In_an_outage_open_routes_go_on_and_protected_ones_answer_503_with_the_cookie_kept()
    {
        await using var cluster = await Machine.NewClusterAsync();
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres, cluster.ConnectionString);
        await using var shop = await Shop.StartAsync(database);
        var mira = await shop.SignInNewUserAsync();

        await cluster.StopAsync();
        var (open, closed) = (await mira.GetAsync("/"), await mira.GetAsync("/me"));
        await cluster.StartAsync();

        (open.Status, closed.Status, closed.Cookies.Count).Should().Be((200, 503, 0));
        (await mira.GetAsync("/me")).ShouldBe(200);
    }

    [Fact]
    public async Task A_module_s_mistake_stops_the_host()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);

        var start = () => Shop.StartAsync(database, module: new UnhandledModule());

        await start.Should().ThrowAsync<SetupException>().WithMessage("The module UnhandledModule has no handler*");
    }

    private sealed class PlanHook(HostServices host) : ISignInHook
    {
        public Task<SignInVerdict> BeforeSignInAsync(SignInFacts signIn, CancellationToken ct)
        {
            host.GetRequiredService<ConcurrentQueue<string>>().Enqueue("hook");
            return Task.FromResult(new SignInVerdict(true, Claims: new() { ["plan"] = "pro" }));
        }
    }
}
