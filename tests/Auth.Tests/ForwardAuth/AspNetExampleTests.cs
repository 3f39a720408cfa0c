using System.Diagnostics;
using Auth.Tests.Admin;
using Auth.Tests.Harness;

namespace Auth.Tests.ForwardAuth;

public sealed class AspNetExampleTests
{
    [Fact]
    public async Task Authorize_and_roles_follow_the_server_and_fail_closed_without_it()
    {
        var port = Programs.FreePort();
        var site = $"http://127.0.0.1:{port}";
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Origins__Callbacks={site}");
        var output = Path.GetRelativePath(Path.Combine(Machine.RepositoryRoot, "tests", "Auth.Tests"), AppContext.BaseDirectory);
        var program = Path.Combine(Machine.RepositoryRoot, "examples", "aspnet", output, "Example.AspNet.dll");
        await using var example = await Listener.StartAsync(
            new ProcessStartInfo("dotnet", [program, $"--urls={site}", $"--AuthServer={server.BaseUrl}"]) { WorkingDirectory = server.Database.Folder }, port);
        var (admin, mira, browser) = (await server.SignInAdminAsync(), await server.RegisterAsync(), server.NewClient());
        var backEnd = await admin.NewBackEndAsync();
        browser.Headers["Accept"] = "text/html";

        Uri.UnescapeDataString((await browser.GetAsync($"{site}/me")).ShouldBe(302).Location!).Should().Be($"{server.BaseUrl}/signin?callbackUrl={site}/me");
        await browser.SignInByFormAsync(mira);
        server.Clock.Advance(TimeSpan.FromDays(2));
        var me = (await browser.GetAsync($"{site}/me")).ShouldBe(200);
        me["id"].Should().Be(mira.Id);
        me.Cookies.Should().NotBeEmpty("the session was extended");
        (await server.NewClient().GetAsync($"{site}/me")).ShouldBe(401);

        (await browser.GetAsync($"{site}/reports")).ShouldBe(403);
        await backEnd.SetRolesAsync(mira, "staff");
        (await browser.GetAsync($"{site}/reports")).ShouldBe(200);
        (await admin.GetAsync($"{site}/reports")).ShouldBe(403);

        await server.StopAsync();
        (await browser.GetAsync($"{site}/reports")).ShouldBe(503).Cookies.Should().BeEmpty();
        (await browser.GetAsync($"{site}/")).ShouldBe(200);
    }
}
