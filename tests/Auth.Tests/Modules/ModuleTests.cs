using Auth.Application.Admin;
using Auth.Tests.Harness;
using Auth.Tests.Modules.Pins;
using Auth.Tests.Modules.Shelves;

namespace Auth.Tests.Modules;

/// <summary>What a module can add through the public interface alone.</summary>
public class ModuleTests
{
    [Theory, OnBothDatabases]
    public async Task A_module_s_command_is_authorized_validated_documented_and_mails(Engine engine)
    {
        await using var server = await ModuleServers.StartAsync(engine, new ShelvesModule(), "Auth__Shelves__LongestName=4");
        var mira = await server.SignInNewUserAsync();

        (await server.NewClient().PostAsync("v1/me/shelves", new { name = "Hall" })).ShouldFailWith(401, "unauthenticated");
        (await mira.PostAsync("v1/me/shelves", new { name = "Kitchen" })).ShouldFailWith(400, "validation_failed");
        (await mira.PostAsync("v1/me/shelves", new { name = "<b>" })).ShouldBe(201);

        (await server.Mail.NextAsync(mira.User.Email, "A new shelf at Auth")).Message.HtmlBody.Should().Contain("added &lt;b&gt;.");
        (await mira.GetAsync("v1/openapi.json")).Text.Should().Contain("/api/auth/v1/me/shelves");
        server.Log.Text.Should().Contain("Warning: Shelves get short names.");
    }

    [Theory, OnBothDatabases]
    public async Task A_module_adds_a_section_a_form_and_a_tab_to_the_account(Engine engine)
    {
        await using var server = await ModuleServers.StartAsync(engine, new ShelvesModule());
        var mira = await server.SignInNewUserAsync("admin");

        (await mira.PostFormAsync("account/shelves", new { name = "Hall" })).Location.Should().EndWith("account?done=added");

        var page = (await mira.GetAsync("account")).ShouldBe(200).Text;
        page.Should().Contain("Your shelves: Hall.", Exactly.Twice()).And.MatchRegex(@"(?s)>Activity</a>.*>Shelves</a>.*>Admin</a>");
        (await mira.GetAsync("admin")).ShouldBe(200).Text.Should().NotContain("Shelves");
    }

    [Fact]
    public async Task An_operator_s_file_takes_the_place_of_a_module_s_mail()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await File.WriteAllTextAsync(Path.Combine(database.Folder, "shelf-added.txt"), "Ett hyllplan\n\n{{shelf}}");
        await using var server = await ModuleServers.StartAsync(database, new ShelvesModule(), $"Auth__Mail__TemplateDirectory={database.Folder}");
        var mira = await server.SignInNewUserAsync();

        await mira.PostAsync("v1/me/shelves", new { name = "Hall" });

        (await server.Mail.NextAsync(mira.User.Email, "Ett hyllplan")).Text.Trim().Should().Be("Hall");
    }

    [Theory, OnBothDatabases]
    public async Task A_host_of_one_s_own_has_every_verb_and_its_module_s(Engine engine)
    {
        await using var database = await TestDatabase.CreateAsync(engine);
        var host = ModuleServers.HostOf(database);

        (await host.RunAsync("migrate")).ShouldExitWith(0).Output.Should().MatchRegex(@"shelves/\d+_Initial, shelves/\d+_AddWeight");
        (await host.RunAsync("users create mira --name Hall --no-password")).ShouldExitWith(0);

        (await host.RunAsync("shelves")).ShouldExitWith(0).Output.Trim().Should().Be("1");
        (await host.RunAsync("doctor")).ShouldExitWith(0).Output.Should().Contain("shelves: They stand.");
        (await host.RunAsync("--help")).Output.Should().ContainAll("users", "api-keys", "audit", "import", "export", "migrate", "doctor", "shelves");
    }

    [Theory, OnBothDatabases]
    public async Task A_module_s_way_in_and_its_second_factor_go_through_the_one_pipeline(Engine engine)
    {
        await using var server = await ModuleServers.StartAsync(engine, new PinsModule());
        var (mira, browser) = (await server.SignInNewUserAsync(), server.NewClient());
        var id = mira.User.Id;
        (await browser.GetAsync("signin?error=CredentialsSignin&code=unknown_id")).Text.Should().ContainAll("Type your id", "Nobody has that id.");
        (await browser.PostAsync("v1/sessions/by-id", new { id })).ShouldBe(201);

        await mira.PatchAsync("v1/me", new { name = PinsModule.Holder });
        (await browser.SignInAsync(mira.User.Email, mira.User.Password)).ShouldFailWith(401, "second_factor_required");
        (await browser.PostFormAsync("callback/by-id", new { id })).Location.Should().EndWith("second-factor");
        var challenge = browser.Cookies["auth.challenge"];
        (await browser.GetAsync("second-factor")).Text.Should().Contain("Type your PIN").And.NotContain("Set up");
        (await browser.PostAsync("v1/sessions/second-factor/totp", new { challenge })).ShouldFailWith(401, "second_factor_required");
        (await browser.PostFormAsync("second-factor/pin", new { challenge, pin = PinsModule.Pin })).ShouldBe(302);
        (await browser.WhoAmIAsync()).Should().Be(id);

        (await server.SendAsync(new RemoveSecondFactors(id))).Error.Should().BeNull();
        (await server.NewClient().PostAsync("v1/sessions/by-id", new { id })).ShouldBe(201);
        await server.SendAsync(new BanUser(id));
        (await server.NewClient().PostAsync("v1/sessions/by-id", new { id })).ShouldFailWith(403, "user_banned");
    }

    [Fact]
    public async Task A_module_that_is_left_out_stays_silent_although_its_assembly_is_scanned()
    {
        await using var server = await ModuleServers.StartAsync(Engine.Sqlite, new PinsModule());

        (await server.SendAsync(new CreateUser(Username: "mira", Name: "Hall"))).Error.Should().BeNull();
    }
}
