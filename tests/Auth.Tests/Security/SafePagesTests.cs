using System.Text.RegularExpressions;
using Auth.Tests.Admin;
using Auth.Tests.Links;

namespace Auth.Tests.Security;

public class SafePagesTests
{
    [Fact]
    public async Task Every_account_and_admin_page_has_a_button_to_sign_out()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (root, browser) = (await server.RegisterAdminAsync(), server.NewClient());
        await browser.SignInByFormAsync(root);
        string[] paths =
        [
            "account", "account/security", "account/sessions", "account/activity", "account/delete",
            "admin", "admin/users", $"admin/users/{root.Id}", "admin/audit", "admin/api-keys",
        ];

        foreach (var path in paths)
        {
            (await browser.GetAsync(path)).ShouldBe(200).Text.Should().Contain("action=\"/api/auth/signout\"", path).And.Contain(">Sign out</button>", path);
        }
    }

    [Fact]
    public async Task Password_fields_are_masked_and_open_to_pasting_and_password_managers()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (mira, browser) = (await server.RegisterVerifiedAsync(), server.NewClient());
        await browser.SignInByFormAsync(mira);

        foreach (var path in new[] { "signin", "signup", "account", (await server.MailResetAsync(mira.Email)).Link })
        {
            var page = (await browser.GetAsync(path)).ShouldBe(200).Text;
            var fields = Regex.Matches(page, "<input[^>]* name=\"(password|newPassword|currentPassword)\"[^>]*>").Select(field => field.Value);

            fields.Should().NotBeEmpty(path).And.AllSatisfy(field => field.Should()
                .Contain("type=\"password\"").And.MatchRegex("autocomplete=\"(new|current)-password\"").And.NotContainAny("readonly", "maxlength", "onpaste"));
            foreach (Match script in Regex.Matches(page, "<script[^>]* src=\"([^\"]+)\""))
            {
                (await browser.GetAsync(script.Groups[1].Value)).ShouldBe(200).Text.Should().NotContain("paste");
            }
        }
    }

    [Fact]
    public async Task Enrolling_a_factor_offers_sign_out_at_each_step_and_then_an_end_to_other_sessions()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        var other = await server.SignInAsync(mira);
        await browser.SignInByFormAsync(mira);

        var scan = (await browser.PostFormAsync("account/totp")).ShouldBe(200).Text;
        var app = new AuthenticatorApp(Regex.Match(scan, "name=\"secret\" value=\"(\\w+)\"").Groups[1].Value, server.Clock);
        var codes = (await browser.PostFormAsync("account/totp/confirm", new { code = app.Code() })).ShouldBe(200).Text;
        var next = await browser.GetAsync(Regex.Match(codes, "href=\"/api/auth/([^\"]+)\"[^>]*>I have saved them").Groups[1].Value);

        new[] { scan, codes }.Should().AllSatisfy(page => page.Should().Contain(">Sign out</button>"));
        next.Text.Should().Contain("action=\"/api/auth/account/sessions/end\"");
        (await browser.PostFormAsync("account/sessions/end")).ShouldBe(302);
        (await other.GetAsync("v1/me")).ShouldBe(401);
    }
}
