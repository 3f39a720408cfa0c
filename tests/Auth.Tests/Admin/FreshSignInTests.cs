using Auth.Tests.Harness;

namespace Auth.Tests.Admin;

public class FreshSignInTests
{
    private static readonly TimeSpan TooLong = TimeSpan.FromMinutes(11);

    [Theory, OnBothDatabases]
    public async Task An_administrators_old_session_can_shut_people_out_but_let_nobody_in(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (root, mira) = (await server.RegisterAdminAsync(), await server.RegisterAsync());
        await AuthenticatorApp.EnrolAsync(server, mira);
        var admin = await server.SignInAsync(root);
        var (backEnd, user) = (await admin.NewBackEndAsync(), $"v1/admin/users/{mira.Id}");
        var body = new { name = "Mira", email = "noor@example.test", roles = new List<string> { "admin" }, newPassword = "a password of the intruder's" };
        (string Method, string Route)[] waysIn =
        [
            ("POST", "v1/admin/users"), ("PUT", $"{user}/roles"), ("PUT", $"{user}/password"), ("DELETE", $"{user}/second-factors"), ("POST", "v1/admin/api-keys"),
            ("DELETE", $"{user}/ban"), ("DELETE", $"{user}/throttle"),
        ];
        server.Clock.Advance(TooLong);

        foreach (var (method, route) in waysIn.Append(("PATCH", user)))
        {
            (await admin.SendAsync(method, route, body)).ShouldFailWith(403, "reauthentication_required");
        }

        (await admin.PostAsync($"{user}/ban")).ShouldBe(204);
        (await admin.DeleteAsync($"{user}/sessions")).ShouldBe(204);
        (await backEnd.PatchAsync(user, new { name = "Mira" })).ShouldBe(200);
        admin = await server.SignInAsync(root);
        foreach (var (method, route) in waysIn) (await admin.SendAsync(method, route, body)).Status.Should().BeOneOf(201, 204);
    }

    [Fact]
    public async Task The_pages_keep_what_was_typed_and_lead_to_a_sign_in_and_back()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var root = await server.RegisterAdminAsync();
        await using var admin = await Chromium.NewUserAsync(server.BaseUrl);
        await admin.OpenAsync("admin");
        await admin.SignInAsync(root);
        await admin.ShouldBeOnAsync("Overview");
        (string Route, string Heading, string Button)[] forms =
            [("admin/api-keys", "API keys", "Create key"), ("admin/new-user", "New user", "Create user"), ($"admin/users/{root.Id}", root.Email, "Save profile")];

        foreach (var (route, heading, button) in forms)
        {
            await admin.OpenAsync(route);
            await admin.FillAsync("Name", "Typed");
            server.Clock.Advance(TooLong);
            await admin.PressAsync(button);
            await admin.ShouldSeeAsync("Nothing was changed: this needs a fresh sign-in.");
            (await admin.Page.GetByLabel("Name", new() { Exact = true }).InputValueAsync()).Should().Be("Typed");
            await admin.FollowAsync("Sign in again");
            await admin.SignInAsync(root);
            await admin.ShouldBeOnAsync(heading);
        }

        server.Clock.Advance(TooLong);
        await admin.OpenAsync("admin/new-user");
        await admin.ShouldBeOnAsync("Sign in");
    }
}
