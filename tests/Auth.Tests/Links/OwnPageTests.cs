namespace Auth.Tests.Links;

public class OwnPageTests
{
    private const string Page = "https://app.example.test/#/finish";

    [Fact]
    public async Task Every_kind_of_link_can_lead_to_a_listed_page_and_to_no_other()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Links__Pages={Page}");
        var (visitor, signedIn, password) = (server.NewClient(), await server.SignInNewUserAsync(), TestAuthServer.Password);
        const string Email = "mira@example.test";
        (string To, string Subject, string? Completes, Func<string, Task<Reply>> Ask)[] kinds =
        [
            (Email, "Verify", null, linkTo => visitor.PostAsync("v1/users", new { email = Email, password, linkTo })),
            (Email, "Verify", "email-verifications", linkTo => visitor.PostAsync("v1/email-verifications", new { email = Email, linkTo })),
            (Email, "Sign in", "magic-links", linkTo => visitor.PostAsync("v1/magic-links", new { email = Email, linkTo })),
            (Email, "Reset", "password-resets", linkTo => visitor.PostAsync("v1/password-resets", new { email = Email, linkTo })),
            ("new@example.test", "", "email-changes", linkTo => signedIn.PutAsync("v1/me/email", new { newEmail = "new@example.test", linkTo })),
        ];

        foreach (var (to, subject, completes, ask) in kinds)
        {
            foreach (var other in new[] { "https://app.example.test/", $"{Page}?next=https://evil.test", "https://evil.test/#/finish", "" })
            {
                (await ask(other)).ShouldFailWith(400, "validation_failed")["errors.linkTo.0"].Should().Contain("Auth__Links__Pages");
            }

            (await ask(Page)).Status.Should().BeOneOf(201, 202);
            var link = (await server.Mail.NextAsync(to, subject)).Link;

            link.Should().StartWith($"{Page}?token=");
            if (completes is not null) (await server.SpendAsync(completes, link.Split('=')[1])).Status.Should().BeOneOf(201, 204);
        }
    }

    [Fact]
    public async Task A_preflight_may_be_cached()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Origins__Cors=https://app.example.test");
        var browser = server.NewClient();
        (browser.Headers["Origin"], browser.Headers["Access-Control-Request-Method"]) = ("https://app.example.test", "PATCH");

        (await browser.SendAsync("OPTIONS", "v1/me")).ShouldBe(204).Header("Access-Control-Max-Age").Should().Be("7200");
    }
}
