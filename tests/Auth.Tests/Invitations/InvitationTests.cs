using Auth.Tests.Admin;
using Auth.Tests.Harness;

namespace Auth.Tests.Invitations;

public class InvitationTests
{
    public const string Setting = "Auth__Invitations__Enabled=true";

    private const string Complete = "v1/invitations/complete";
    private const string Guest = "guest@example.test";

    private static readonly string[] Editor = ["editor"];

    public static async Task<object> InviteAsync(TestAuthServer server, TestClient admin, string email = Guest)
    {
        (await admin.PostAsync("v1/admin/invitations", new { email, roles = Editor })).ShouldBe(201);
        return new { token = (await server.Mail.NextAsync(email, "invited")).Token, password = TestAuthServer.Password };
    }

    [Theory, OnBothDatabases]
    public async Task An_invitation_makes_one_verified_user_with_its_roles_while_registration_is_closed(Engine engine)
    {
        await using var open = await TestAuthServer.StartAsync(engine, Setting);
        var admin = await open.SignInAdminAsync();
        await using var server = await open.StartAnotherAsync("Auth__Registration__Enabled=false");
        var (replaced, invitation) = (await InviteAsync(open, admin), await InviteAsync(open, admin));
        (await admin.GetAsync("v1/admin/invitations")).Json!["items"]!.AsArray().Should().ContainSingle();

        (await server.NewClient().PostAsync(Complete, replaced)).ShouldFailWith(400, "invalid_token");
        var replies = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => server.NewClient().PostAsync(Complete, invitation)));

        var joined = replies.Should().ContainSingle(reply => reply.Status == 201).Which;
        (joined["user.email"], joined["user.roles.0"], joined.Json!["user"]!["emailVerified"] is null).Should().Be((Guest, "editor", false));
        (await server.NewClient().SignInAsync(Guest, TestAuthServer.Password)).ShouldBe(201);
        (await admin.PostAsync("v1/admin/invitations", new { email = Guest })).ShouldFailWith(409, "email_taken");
    }

    [Theory, OnBothDatabases]
    public async Task An_invitation_ends_when_it_is_withdrawn_or_old_and_skips_no_compulsory_factor(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Setting, "Auth__SecondFactor__RequiredForRoles=editor");
        var (admin, client) = (await server.SignInAdminAsync(), server.NewClient());
        var (held, old) = (await InviteAsync(server, admin, "a@example.test"), await InviteAsync(server, admin, "b@example.test"));
        server.Clock.Advance(TimeSpan.FromSeconds(1));
        var withdrawn = await InviteAsync(server, admin);

        (await admin.DeleteAsync($"v1/admin/invitations/{(await admin.GetAsync("v1/admin/invitations?limit=1"))["items.0.id"]}")).ShouldBe(204);

        (await client.PostAsync(Complete, withdrawn)).ShouldFailWith(400, "invalid_token");
        (await client.PostAsync(Complete, held)).ShouldFailWith(401, "second_factor_enrolment_required");
        server.Clock.Advance(TimeSpan.FromDays(7));
        (await client.PostAsync(Complete, old)).ShouldFailWith(400, "invalid_token");
    }

    [Fact]
    public async Task In_a_browser_an_administrator_invites_and_the_guest_joins()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Setting);
        await using BrowserUser admin = await Chromium.NewUserAsync(server.BaseUrl), guest = await Chromium.NewUserAsync(server.BaseUrl);
        await admin.OpenAsync("admin/invitations");
        await admin.SignInAsync(await server.RegisterAdminAsync());
        await admin.FillAsync("Email", Guest);
        await admin.FillAsync("Roles, separated by commas", "editor, viewer");
        await admin.FillAsync("Language, such as de", "de");
        await admin.PressAsync("Invite");
        await admin.ShouldSeeAsync("viewer");
        await admin.ShouldBeAccessibleAsync();

        await guest.OpenAsync((await server.Mail.NextAsync(Guest, "Einladung")).Link);
        await guest.FillAsync("Password", "password");
        await guest.PressAsync("Create account");
        await guest.ShouldSeeAsync("too common");
        await guest.ShouldBeAccessibleAsync();
        await guest.FillAsync("Password", TestAuthServer.Password);
        await guest.PressAsync("Create account");
        await guest.ShouldBeOnAsync("Your account");
    }
}
