using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Emails;

/// <summary>Someone registers another person's address and waits.</summary>
public class UnverifiedAddressTests
{
    [Theory, OnBothDatabases("magic link"), OnBothDatabases("reset"), OnBothDatabases("disowning")]
    public async Task Whoever_registered_the_address_is_shut_out_by_its_owners(Engine engine, string step)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var squatter = await server.RegisterAsync();
        var session = await server.SignInAsync(squatter);
        var escape = await server.MailEmailChangeAsync(session, "squatter@example.test");
        await server.Database.QueryAsync(
            $"INSERT INTO auth_accounts (id, user_id, type, provider, provider_account_id) VALUES ('a', '{squatter.Id}', 'oauth', 'github', '7')");
        await server.Database.QueryAsync("INSERT INTO auth_passkeys (id, user_id, name, public_key, sign_count, transports, is_second_factor, created_at) "
            + "SELECT 'p', id, 'Key', '00', 0, roles, false, created_at FROM auth_users");

        var reply = step switch
        {
            "magic link" => await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync(squatter.Email)).Token),
            "reset" => await server.SpendAsync("password-resets", (await server.MailResetAsync(squatter.Email)).Token),
            _ => await server.NewClient().PostAsync("v1/email-verifications/disown", new { (await server.Mail.NextAsync(squatter.Email, "Verify")).Token }),
        };

        reply.Status.Should().BeOneOf(201, 204);
        (await session.GetAsync("v1/me")).ShouldBe(401);
        (await server.NewClient().SignInAsync(squatter.Email, squatter.Password)).ShouldBe(401);
        (await server.SpendAsync("email-changes", escape.Token)).ShouldFailWith(400, "invalid_token");
        (await server.Database.CountAsync("auth_accounts")).Should().Be(0);
        (await server.Database.CountAsync("auth_passkeys")).Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task The_owner_stays_signed_in_and_is_told_what_was_removed(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, noor) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"));
        var owner = server.NewClient();

        var signedIn = (await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync(mira.Email)).Token)).ShouldBe(201);
        var reset = await owner.PostFormAsync("reset-password", new { token = (await server.MailResetAsync(noor.Email)).Token, newPassword = LinkSteps.NewPassword });

        signedIn["reclaimed"].Should().Be("true");
        owner.Bearer = signedIn["token"];
        (await owner.GetAsync("v1/me")).ShouldBe(200).Json!["emailVerified"].Should().NotBeNull();
        reset.ShouldBe(200).Text.Should().Contain("had never been verified");
    }

    [Theory, OnBothDatabases]
    public async Task A_magic_link_removes_nothing_from_a_verified_account(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterVerifiedAsync();
        var laptop = await server.SignInAsync(mira);

        var signedIn = await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync(mira.Email)).Token);

        signedIn.ShouldBe(201).Json!["reclaimed"].Should().BeNull();
        (await laptop.GetAsync("v1/me")).ShouldBe(200);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
    }

    [Theory, OnBothDatabases(false, 201), OnBothDatabases(true, 401)]
    public async Task An_imported_account_is_exempt_unless_a_setting_includes_it(Engine engine, bool isIncluded, int oldPasswordStatus)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__Registration__ReclaimImported={isIncluded}");
        var mira = await server.RegisterAsync();
        await server.Database.QueryAsync("UPDATE auth_users SET imported_at = created_at");

        (await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync(mira.Email)).Token)).ShouldBe(201);

        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(oldPasswordStatus);
    }
}
