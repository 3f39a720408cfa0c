using System.Text;
using Auth.Application.Settings;
using Auth.Tests.Admin;
using Auth.Tests.EmailCodes;
using Auth.Tests.Harness;

namespace Auth.Tests.Languages;

public class LanguageTests
{
    [Fact]
    public async Task A_browser_gets_its_best_language_and_codes_never_change()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        (string Header, string Tag)[] cases =
            [("de-AT", "de"), ("nl, fr;q=0.5, en;q=0.4", "fr"), ("en;q=0.2,JA", "ja"), ("pt-PT", "pt-BR"), ("de;q=0, es", "es"), ("*", "en"), ("zz;q=x,,;", "en")];

        foreach (var (header, tag) in cases) (await Speaking(server, header).GetAsync("v1/languages"))["current"].Should().Be(tag, header);

        var refused = await Speaking(server, "de").PostAsync("v1/users", new { email = "x", password = "short", name = new string('a', 201) });
        refused.ShouldFailWith(400, "validation_failed")["detail"].Should().Be("Einige Felder sind ungültig.");
        (refused["errors.password.0"], refused["errors.name.0"]).Should().Be(("Verwenden Sie mindestens 8 Zeichen.", "Verwenden Sie höchstens 200 Zeichen. Sie haben 201 eingegeben."));

        for (var guess = 0; guess < 8; guess++) await server.NewClient().SignInAsync("ann", "wrong");
        (await Speaking(server, "es").SignInAsync("ann", "wrong"))["detail"].Should().Be("Demasiados intentos. Vuelve a intentarlo en 30 segundos.");
    }

    [Theory, OnBothDatabases]
    public async Task Mail_is_in_its_reader_s_language_whoever_causes_it(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, admin) = (await server.RegisterVerifiedAsync(), await server.SignInAdminAsync());
        admin.Headers["Accept-Language"] = "fr";

        await Speaking(server, "ar").PostAsync("v1/password-resets", new { mira.Email });
        var arabic = await server.Mail.NextAsync(mira.Email, "إعادة تعيين");
        arabic.Message.HtmlBody.Should().Contain("""<html lang="ar" dir="rtl">""");
        arabic.Text.Should().ContainAll("30 من الدقائق", arabic.Token);

        await admin.DeleteAsync($"v1/admin/users/{mira.Id}/sessions");
        await server.Mail.NextAsync(mira.Email, "A device was signed out");

        var session = await server.SignInAsync(mira);
        session.Headers["Accept-Language"] = "fr";
        (await session.PutAsync("v1/me/language", new { language = "tlh" })).ShouldFailWith(400, "validation_failed");
        (await session.PutAsync("v1/me/language", new { language = "DE" })).ShouldBe(204);
        (await session.DeleteAsync("v1/me/sessions/none"))["detail"].Should().Be("Keine Sitzung hat diese ID.");
        await session.PutAsync("v1/me/email", new { newEmail = "new@example.test" });
        await server.Mail.NextAsync("new@example.test", "Bestätigen Sie");
        await Speaking(server, "ar").PostAsync("v1/password-resets", new { mira.Email });
        await server.Mail.NextAsync(mira.Email, "Setzen Sie");

        await admin.DeleteAsync($"v1/admin/users/{mira.Id}");
        await server.Mail.NextAsync(mira.Email, "wurde gelöscht");
    }

    [Fact]
    public async Task One_file_adds_a_language_or_rewords_one_and_its_words_stay_text()
    {
        await using var first = await TestAuthServer.StartAsync(Engine.Sqlite);
        var folder = Directory.CreateDirectory(Path.Combine(first.Database.Folder, "texts")).FullName;
        File.WriteAllText(Path.Combine(folder, "nl.json"), """{"Sign in": "<b>Inloggen</b>", "Sign in to {{app}}": "Log in bij {{app}}",}""", Encoding.Unicode);
        File.WriteAllText(Path.Combine(folder, "en.json"), """{"Remember me": "Stay with us"}""");
        File.WriteAllText(Path.Combine(folder, "de.json"), """{"Forgot password?": "Vergessen?"}""");
        string[] settings = [$"Auth__Languages__Directory={folder}", "Auth__Languages__Offered=en,nl,de", "Auth__Languages__Default=de"];
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, settings);

        (await Speaking(server, "nl").GetAsync("signin")).Text.Should().ContainAll("&lt;b&gt;Inloggen", "Remember me", "Nederlands").And.NotContain("<b>");
        (await Speaking(server, "en").GetAsync("signin")).Text.Should().Contain("Stay with us");
        (await Speaking(server, "fr").GetAsync("signin")).Text.Should().ContainAll("Vergessen?", "Angemeldet bleiben");
        await Speaking(server, "nl").PostAsync("v1/magic-links", new { email = "ann@example.test" });
        await server.Mail.NextAsync("ann@example.test", "Log in bij Auth");

        foreach (var (text, problem) in new[] { ("""{"Sign in to {{app}}": "{{link}}"}""", "placeholder link"), ("""{"Sign in": null}""", "one line"), ("[", "line 1") })
        {
            File.WriteAllText(Path.Combine(folder, "nl.json"), text);
            (await Assert.ThrowsAsync<SetupException>(() => TestAuthServer.StartAsync(Engine.Sqlite, settings))).Message.Should().ContainAll("nl.json", problem);
        }
    }

    [Fact]
    public async Task An_operator_s_template_without_a_translation_goes_out_as_it_is_written()
    {
        await using var first = await TestAuthServer.StartAsync(Engine.Sqlite);
        var folder = Directory.CreateDirectory(Path.Combine(first.Database.Folder, "mail")).FullName;
        File.WriteAllText(Path.Combine(folder, "magic-link.txt"), "Sign in to {{app}}\n\nOurs, for {{lifetime}}: {{link}}");
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Mail__TemplateDirectory={folder}");

        await Speaking(server, "de").PostAsync("v1/magic-links", new { email = "ann@example.test" });

        (await server.Mail.NextAsync("ann@example.test", "Sign in to Auth")).Text.Should().Contain("Ours, for 10 minutes");
    }

    [Theory, InlineData("de"), InlineData("ar"), InlineData("fr"), InlineData("es"), InlineData("pt-BR"), InlineData("ja")]
    public async Task The_switch_holds_and_the_pages_are_accessible_at_phone_width(string tag)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, CodeSteps.Settings);
        var mira = await server.RegisterAsync();
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl);
        await browser.OpenAsync("account");
        await browser.SignInAsync(mira);
        await browser.ShouldBeOnAsync("Your account");
        await browser.Page.GetByLabel("Language").SelectOptionAsync(tag);
        await browser.PressAsync("Switch language");
        await browser.Page.Locator($"html[lang={tag}][dir={(tag == "ar" ? "rtl" : "ltr")}]").WaitForAsync();

        // The pages differ between languages only in their words, so the longest and the mirrored stand for the rest.
        string[] pages = tag is "de" or "ar" ? ["account", "account/security", "account/sessions", "account/activity", "signin", "signup"] : ["account/security", "signin"];
        foreach (var page in pages)
        {
            await browser.OpenAsync(page);
            await browser.ShouldBeAccessibleAsync();
        }

        (await (await server.SignInAsync(mira)).GetAsync("v1/languages"))["current"].Should().Be(tag);
    }

    private static TestClient Speaking(TestAuthServer server, string languages)
    {
        var client = server.NewClient();
        client.Headers["Accept-Language"] = languages;
        return client;
    }
}
