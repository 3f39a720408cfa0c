using Auth.Application.Admin;
using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.EmailCodes;

public class EmailCodeTests
{
    private const string Complete = "v1/email-codes/complete";
    private const string Step = "v1/sessions/second-factor/email";

    [Theory, OnBothDatabases]
    public async Task A_code_works_once_for_its_own_request_and_purpose_until_its_time_is_up(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, CodeSteps.Settings);
        var (client, mira) = (server.NewClient(), await server.RegisterAsync());
        var (first, second) = (await server.MailCodeAsync(mira.Email), await server.MailCodeAsync(mira.Email));
        var verifying = await server.MailCodeAsync(mira.Email, "v1/email-verifications/code");

        (await client.PostAsync(Complete, second with { EmailCode = first.EmailCode })).ShouldFailWith(400, "invalid_email_code");
        (await client.PostAsync(Complete, verifying)).ShouldFailWith(400, "invalid_email_code");
        (await client.PostAsync("v1/email-verifications/code/complete", verifying)).ShouldBe(204);
        var stored = string.Concat((await server.Database.QueryAsync("SELECT * FROM auth_tokens")).SelectMany(row => row));
        (stored + server.Log.Text).Should().NotContainAny(first.EmailCode, first.Request);

        var replies = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => server.NewClient().PostAsync(Complete, first with { EmailCode = first.EmailCode.Insert(4, " ") })));
        replies.Should().ContainSingle(reply => reply.Status == 201).Which["user.id"].Should().Be(mira.Id);
        (await client.SignInAsync(mira.Email, mira.Password)).ShouldBe(201);

        server.Clock.Advance(TimeSpan.FromMinutes(10));
        (await client.PostAsync(Complete, second)).ShouldFailWith(400, "invalid_email_code");
    }

    [Theory, OnBothDatabases]
    public async Task Guesses_are_counted_across_codes_and_alike_for_an_address_that_gets_no_mail(Engine engine)
    {
        await using var open = await TestAuthServer.StartAsync(engine, CodeSteps.Settings);
        var mira = await open.RegisterVerifiedAsync();
        await using var server = await open.StartAnotherAsync("Auth__Registration__Enabled=false");

        foreach (var email in new[] { mira.Email, "nobody@example.test" })
        {
            List<int> statuses = [];
            for (var code = 0; code < 3; code++)
            {
                var request = (await server.NewClient().PostAsync("v1/email-codes", new { email })).ShouldBe(202)["request"];
                var guesses = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => server.NewClient().PostAsync(Complete, new { request, emailCode = "1" })));
                statuses.AddRange(guesses.Select(guess => guess.Status));
            }

            statuses.CountBy(status => status).ToDictionary().Should().Equal(new Dictionary<int, int> { [400] = 8, [429] = 4 }, email);
        }

        (await server.Mail.AllAsync()).Should().NotContain(mail => mail.To == "nobody@example.test");
    }

    [Theory, OnBothDatabases]
    public async Task A_mailbox_never_counts_as_both_factors(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. CodeSteps.Settings, "Auth__Throttling__Mails=100"]);
        var (client, mira) = (server.NewClient(), await server.RegisterVerifiedAsync());
        var recovery = (await (await server.SignInAsync(mira)).PostAsync("v1/me/email-factor", new { })).ShouldBe(201)["recoveryCodes.0"];
        async Task<string> ChallengeAsync(string password) => (await client.SignInAsync(mira.Email, password)).ShouldFailWith(401, "second_factor_required")["challenge"];

        var (own, other) = (await ChallengeAsync(mira.Password), await ChallengeAsync(mira.Password));
        await server.MailStepCodeAsync(own, mira.Email);
        (await client.PostAsync($"{Step}/code", new { challenge = own })).ShouldBe(202);
        var emailCode = await server.NextCodeAsync(mira.Email);
        (await client.PostAsync(Step, new { challenge = other, emailCode })).ShouldFailWith(400, "invalid_email_code");
        (await client.PostAsync(Step, new { challenge = own, emailCode })).ShouldBe(201);

        async Task ShouldRefuseAsync(string challenge)
        {
            (await client.PostAsync("v1/sessions/second-factor/methods", new { challenge })).Json!["emailCode"].Should().BeNull();
            (await client.PostAsync($"{Step}/code", new { challenge })).ShouldFailWith(403, "mailbox_already_used");
            (await client.PostAsync(Step, new { challenge, emailCode })).ShouldFailWith(403, "mailbox_already_used");
        }

        await ShouldRefuseAsync((await client.PostAsync(Complete, await server.MailCodeAsync(mira.Email)))["challenge"]);
        await ShouldRefuseAsync((await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync(mira.Email)).Token))["challenge"]);
        await server.SpendAsync("password-resets", (await server.MailResetAsync(mira.Email)).Token);
        await ShouldRefuseAsync(await ChallengeAsync(LinkSteps.NewPassword));

        // Nor does turning the factor off and on make good a password that its owner may never have seen.
        var owner = server.NewClient();
        var link = (await server.MailMagicLinkAsync(mira.Email)).Token;
        owner.Bearer = (await owner.PostAsync("v1/magic-links/complete", new { token = link, code = recovery })).ShouldBe(201)["token"];
        (await owner.DeleteAsync("v1/me/email-factor")).ShouldBe(204);
        recovery = (await owner.PostAsync("v1/me/email-factor", new { })).ShouldBe(201)["recoveryCodes.0"];
        await ShouldRefuseAsync(await ChallengeAsync(LinkSteps.NewPassword));

        (await client.SignInAsync(mira.Email, LinkSteps.NewPassword, recovery)).ShouldBe(201);
        (await client.PostAsync(Step, await server.MailStepCodeAsync(await ChallengeAsync(LinkSteps.NewPassword), mira.Email))).ShouldBe(201);
    }

    [Fact]
    public async Task A_stranger_s_guesses_do_not_keep_out_the_owner_s_browser_and_the_mailbox_alone_cannot_be_the_factor()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, CodeSteps.Settings);
        const string Email = "ann@example.test";
        var owner = server.NewClient();
        (await owner.PostAsync(Complete, await server.MailCodeAsync(Email))).ShouldBe(201);
        for (var request = 0; request < 5; request++) await server.NewClient().PostAsync("v1/email-verifications/code", new { email = Email });
        var code = await server.MailCodeAsync(Email);
        for (var guess = 0; guess < 8; guess++) await server.NewClient().PostAsync(Complete, code with { EmailCode = "1" });

        (await server.NewClient().PostAsync(Complete, code)).ShouldFailWith(429, "too_many_requests");
        owner.Bearer = (await owner.PostAsync(Complete, code)).ShouldBe(201)["token"];
        (await owner.PostAsync("v1/me/email-factor", new { })).ShouldFailWith(409, "password_required");
    }

    [Fact]
    public async Task Codes_are_off_by_default_and_turning_them_off_removes_no_factor()
    {
        await using var before = await TestAuthServer.StartAsync(Engine.Sqlite, CodeSteps.Settings);
        var mira = await before.RegisterVerifiedAsync();
        (await (await before.SignInNewUserAsync()).GetAsync("v1/me/methods")).Json!["emailCode"].Should().BeNull();
        (await (await before.SignInAsync(mira)).PostAsync("v1/me/email-factor", new { })).ShouldBe(201);
        await using var off = await before.StartAnotherAsync("Auth__EmailCodes__SecondFactor=false");
        await using var plain = await TestAuthServer.StartAsync(Engine.Sqlite);

        var challenge = (await off.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "second_factor_required")["challenge"];
        (await off.NewClient().PostAsync(Step, await off.MailStepCodeAsync(challenge, mira.Email))).ShouldBe(201);
        (await plain.NewClient().PostAsync("v1/email-codes", new { mira.Email })).ShouldFailWith(403, "email_codes_disabled");
    }

    [Fact]
    public async Task In_a_browser_without_scripts_a_code_verifies_signs_in_and_is_a_second_factor()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, CodeSteps.Settings);
        var mira = await server.RegisterAsync();
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl, new() { JavaScriptEnabled = false });
        async Task EnterCodeAsync(string button)
        {
            await browser.FillAsync("Code from the email", await server.NextCodeAsync(mira.Email));
            await browser.PressAsync(button);
        }

        await browser.OpenAsync("resend-verification");
        await browser.FollowAsync("Verify your email address with a code");
        await browser.FillAsync("Send the code to", mira.Email);
        await browser.PressAsync("Send code");
        await EnterCodeAsync("Continue");
        await browser.ShouldBeOnAsync("Your email address is verified");

        await browser.OpenAsync("account/security");
        await browser.Page.GetByText("Email me a code").ClickAsync();
        await browser.FillAsync("Send the code to", mira.Email);
        await browser.PressAsync("Send code");
        await browser.FillAsync("Code from the email", "1234");
        await browser.PressAsync("Continue");
        await browser.ShouldSeeAsync("That code is wrong");
        await EnterCodeAsync("Continue");
        await browser.PressAsync("Email me codes");
        await browser.ShouldBeOnAsync("Your recovery codes");

        await browser.PressAsync("Sign out");
        await browser.FillAsync("Email or username", mira.Email);
        await browser.FillAsync("Password", mira.Password);
        await browser.PressAsync("Sign in");
        await browser.PressAsync("Email me a code");
        await EnterCodeAsync("Sign in");
        await browser.ShouldBeOnAsync("Your account");
    }

    [Theory, OnBothDatabases]
    public async Task An_administrator_can_lift_the_wait_after_wrong_codes(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. CodeSteps.Settings, "Auth__Throttling__AccountFailures=2"]);
        var mira = await server.RegisterVerifiedAsync();
        var code = await server.MailCodeAsync(mira.Email);
        Task<Reply> CompleteAsync(MailedCode typed) => server.NewClient().PostAsync("v1/email-codes/complete", typed);
        for (var guess = 0; guess < 2; guess++) await CompleteAsync(code with { EmailCode = "00000000" });
        (await CompleteAsync(code)).ShouldBe(429);

        await server.SendAsync(new ClearThrottle(mira.Id));

        (await CompleteAsync(code)).ShouldBe(201);
    }
}
