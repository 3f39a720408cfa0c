using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Access;

public class RecentSignInTests
{
    private static readonly TimeSpan TooLong = TimeSpan.FromMinutes(10) + TimeSpan.FromSeconds(1);

    [Theory, OnBothDatabases]
    public async Task Long_after_signing_in_each_sensitive_change_needs_the_password(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);
        var otherId = (await (await server.SignInAsync(mira)).GetAsync("v1/me/sessions"))["0.id"];
        server.Clock.Advance(TooLong);
        (await client.PatchAsync("v1/me", new { name = "Mira" })).ShouldBe(200);
        (string Method, string Route)[] changes =
        [
            ("PATCH", "v1/me"), ("PUT", "v1/me/email"), ("DELETE", $"v1/me/sessions/{otherId}"), ("DELETE", "v1/me/sessions"), ("DELETE", "v1/me"),
        ];

        foreach (var (method, route) in changes)
        {
            Task<Reply> SendAsync(string? currentPassword) => client.SendAsync(method, route, new { username = "mira", newEmail = "mira@new.test", currentPassword });

            (await SendAsync(null)).ShouldFailWith(403, "reauthentication_required");
            (await SendAsync("not her password")).ShouldFailWith(400, "wrong_password");
            (await SendAsync(mira.Password)).Status.Should().BeOneOf(200, 202, 204);
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_user_without_a_password_signs_in_again_instead(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var client = server.NewClient();
        async Task SignInAsync() => client.Bearer = (await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync("mira@example.test")).Token))["token"];
        await SignInAsync();
        server.Clock.Advance(TooLong);

        (await client.PutAsync("v1/me/password", new { newPassword = TestAuthServer.Password })).ShouldFailWith(403, "reauthentication_required");
        (await client.DeleteAsync("v1/me", new { currentPassword = "anything at all" })).ShouldFailWith(400, "wrong_password");
        await SignInAsync();

        (await client.PutAsync("v1/me/password", new { newPassword = TestAuthServer.Password })).ShouldBe(204);
        (await server.NewClient().SignInAsync("mira@example.test", TestAuthServer.Password)).ShouldBe(201);
    }

    [Theory, OnBothDatabases]
    public async Task With_a_second_factor_a_new_username_and_the_removal_of_a_passkey_need_a_code_too(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);
        var (key, app) = (await SoftwareKey.EnrolAsync(server, client), await AuthenticatorApp.EnrolAsync(server, client));
        server.Clock.Advance(TooLong);

        foreach (var (method, route) in new[] { ("PATCH", "v1/me"), ("DELETE", $"v1/me/passkeys/{key.Id}") })
        {
            Task<Reply> SendAsync(string? currentPassword, string? code) => client.SendAsync(method, route, new { username = "mira", currentPassword, code });

            (await SendAsync(null, null)).ShouldFailWith(403, "reauthentication_required");
            (await SendAsync(mira.Password, null)).ShouldFailWith(403, "reauthentication_required");
            (await SendAsync("not her password", app.NextCode())).ShouldFailWith(400, "wrong_password");
            (await SendAsync(mira.Password, app.WrongCode())).ShouldFailWith(400, "invalid_code");
            (await SendAsync(mira.Password, app.NextCode())).Status.Should().BeOneOf(200, 204);
        }
    }

    [Fact]
    public async Task A_recovery_code_is_spent_even_if_the_change_that_it_confirmed_is_then_refused()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);
        var proof = new { currentPassword = mira.Password, code = (await AuthenticatorApp.EnrolAsync(server, client)).RecoveryCodes[0] };
        server.Clock.Advance(TooLong);

        (await client.DeleteAsync("v1/me/sessions/unknown", proof)).ShouldFailWith(404, "session_not_found");

        (await client.DeleteAsync("v1/me", proof)).ShouldFailWith(400, "invalid_code");
    }
}
