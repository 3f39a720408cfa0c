using Auth.Tests.Harness;

namespace Auth.Tests.ForwardAuth;

public sealed class LongLinkTests
{
    private const int LongestKept = 2048;

    private static readonly (int Length, string Filling)[] Links =
    [
        (1400, SiteSteps.Rison), (LongestKept, SiteSteps.Rison), (LongestKept, "&+"),
        (LongestKept, "%22%E8%AA%9E"), (LongestKept, "[$*@=/?]"),
        (LongestKept + 1, SiteSteps.Rison), (9000, SiteSteps.Rison), (30_000, SiteSteps.Rison),
    ];

    [Theory, BehindEachProxy]
    public async Task A_password_leads_back_to_a_long_link_after_a_first_try_that_fails(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var mira = await site.Server.RegisterAsync();

        await FollowEveryLinkAsync(site, async (browser, callbackUrl) =>
        {
            var again = await browser.SendPasswordAsync(mira with { Password = "not her password" }, callbackUrl);
            return await browser.SendPasswordAsync(mira, again.HiddenField("callbackUrl"));
        });
    }

    [Theory, BehindEachProxy]
    public async Task A_second_factor_leads_back_to_a_long_link(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var mira = await site.Server.RegisterAsync();
        var app = await AuthenticatorApp.EnrolAsync(site.Server, mira);

        await FollowEveryLinkAsync(site, async (browser, callbackUrl) =>
        {
            var held = (await browser.SendPasswordAsync(mira, callbackUrl)).ShouldBe(302);
            var challenge = (await browser.GetAsync(held.Location!)).ShouldBe(200).HiddenField("challenge");
            return await browser.PostFormAsync("second-factor", new { challenge, code = app.NextCode() });
        });
    }

    [Theory, BehindEachProxy]
    public async Task A_magic_link_to_the_longest_email_address_leads_back_to_a_long_link(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy, new() { Settings = ["Auth__Throttling__Enabled=false"] });
        var email = LargeSessions.LongestEmail;

        await FollowEveryLinkAsync(site, async (browser, callbackUrl) =>
        {
            (await browser.PostFormAsync("signin/email", new { email, callbackUrl })).ShouldBe(302);
            var page = (await browser.GetAsync((await site.Server.Mail.NextAsync(email, "Sign in")).Link)).ShouldBe(200);
            var form = new { token = page.HiddenField("token"), callbackUrl = page.HiddenField("callbackUrl") };
            return await browser.PostFormAsync("callback/email", form);
        });
    }

    [Theory, BehindEachProxy]
    public async Task A_providers_button_leads_back_to_a_long_link_after_abandoned_tries(Proxy proxy)
    {
        var providers = await OAuthProviders.StartAsync();
        await using var site = await ProtectedSite.StartAsync(proxy, new() { Settings = providers.Oidc() });
        var person = OAuthSteps.Person("7", "mira@example.test");

        await FollowEveryLinkAsync(site, async (browser, callbackUrl) =>
        {
            for (var i = 0; i < 5; i++)
            {
                (await browser.PostFormAsync("signin/acme", new { callbackUrl })).ShouldBe(302).WithCookiesThatBrowsersKeep();
            }

            return await browser.GetAsync(await browser.AuthorizeAsync("acme", person, callbackUrl));
        });
    }

    [Theory, BehindEachProxy]
    public async Task Every_sign_that_browsers_leave_unescaped_is_kept(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);

        foreach (var filling in new[] { "{a|b}^`", "100%", "a;b", "~_-.!" })
        {
            foreach (var link in new[] { site.Link(100, filling), site.Link(LongestKept, filling) })
            {
                using var connection = new RawConnection(site);
                var signIn = (await connection.GetAsync(link[site.Origin.Length..])).ShouldBe(302).Location!;

                // Traefik itself rewrites the semicolons of every query, as the manual says.
                var expected = proxy == Proxy.Traefik ? link.Replace(';', '&') : link;
                (await site.NewBrowser().GetAsync(signIn)).ShouldBe(200).HiddenField("callbackUrl").Should().Be(expected);
            }
        }
    }

    /// <param name="signIn">Takes the browser from the sign-in page, whose destination it is given, to the last redirect.</param>
    private static async Task FollowEveryLinkAsync(ProtectedSite site, Func<TestClient, string, Task<Reply>> signIn)
    {
        foreach (var (length, filling) in Links)
        {
            var (browser, link) = (site.NewBrowser(), site.Link(length, filling));

            // Browsers send up to this much.
            browser.Headers["Referer"] = site.Link(4096);
            var last = (await signIn(browser, await browser.OpenSignInPageAsync(link))).WithCookiesThatBrowsersKeep();

            var expected = length <= LongestKept ? link : site.Origin;
            last.ShouldBe(302).Location.Should().Be(expected, "the link had {0} characters of {1}", length, filling);
            (await browser.GetAsync(link)).SeenUserId().Should().NotBeEmpty();
        }
    }
}
