using System.Collections.Concurrent;
using Auth.Application.Passwords;
using Auth.Domain.Results;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Throttling;

public class AccountLimitTests
{
    [Theory, OnBothDatabases]
    public async Task Delays_double_alike_for_known_and_unknown_names_from_any_address_and_never_pass_64_minutes(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Guesses.BehindProxy);
        var mira = await server.RegisterAsync();

        foreach (var login in new[] { "nobody@example.test", mira.Email })
        {
            for (var i = 1; i < Guesses.Allowed; i++) await server.ClientAt($"203.0.113.{i}").FailAsync(i % 2 == 0 ? login : $" {login.ToUpperInvariant()}", 1);
            foreach (var seconds in new[] { 30, 60, 120, 240, 480, 960, 1920, 3840, 3840 })
            {
                await server.NewClient().FailAsync(login, 1);
                (await server.NewClient().SignInAsync(login, mira.Password)).ShouldBeThrottled().Should().Be(seconds);
                server.Clock.Advance(TimeSpan.FromSeconds(seconds));
            }
        }

        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
        await server.NewClient().FailAsync(mira.Email, Guesses.Allowed);
    }

    [Theory, OnBothDatabases]
    public async Task Of_200_parallel_guesses_over_two_instances_no_more_than_the_allowance_are_hashed(Engine engine)
    {
        var checks = new ConcurrentQueue<string>();
        await using var server = await TestAuthServer.StartAsync(engine, services => WatchedHasher.Wrap(services, checks), Guesses.BehindProxy);
        await using var other = await server.StartAnotherAsync();
        var mira = await server.RegisterAsync();

        var replies = await Task.WhenAll(Enumerable.Range(0, 200).Select(i =>
            (i % 2 == 0 ? server : other).ClientAt($"203.0.113.{i}").SignInAsync(mira.Email, $"guess number {i}")));

        checks.Should().HaveCount(Guesses.Allowed);
        replies.Count(reply => reply.Status == 401).Should().Be(Guesses.Allowed);
        foreach (var refused in replies.Where(reply => reply.Status != 401)) refused.ShouldBeThrottled().Should().BePositive();
    }

    [Theory, OnBothDatabases]
    public async Task Thirty_tabs_with_the_right_password_all_get_in_even_after_mistakes(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await using var other = await server.StartAnotherAsync();
        var mira = await server.RegisterAsync();
        await server.NewClient().FailAsync(mira.Email, Guesses.Allowed - 1);

        var replies = await Task.WhenAll(Enumerable.Range(0, 30).Select(i => (i % 2 == 0 ? server : other).NewClient().SignInAsync(mira.Email, mira.Password)));

        replies.Select(reply => reply.Status).Should().AllBeEquivalentTo(201);
    }

    [Theory, OnBothDatabases]
    public async Task Every_route_that_checks_a_password_spends_one_allowance_which_outlives_a_restart(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var thief = server.NewClient();
        thief.Bearer = (await server.SignInAsync(mira)).Bearer;
        (await thief.PatchAsync("v1/me", new { username = "mira" })).ShouldBe(200);

        await thief.FailAsync(mira.Email, 2);
        await thief.FailAsync("mira", 2);
        await thief.SignInByFormAsync(mira with { Password = Guesses.Wrong });
        (await thief.PutAsync("v1/me/password", new { currentPassword = Guesses.Wrong, newPassword = LinkSteps.NewPassword })).ShouldBe(400);
        (await thief.PutAsync("v1/me/email", new { currentPassword = Guesses.Wrong, newEmail = "thief@example.test" })).ShouldBe(400);
        (await thief.DeleteAsync("v1/me", new { currentPassword = Guesses.Wrong })).ShouldBe(400);

        // Nothing that the guesser can do clears the count.
        await server.MailResetAsync(mira.Email);
        await server.SignInAsync(await server.RegisterAsync("thief@example.test"));
        await server.StopAsync();
        await using var restarted = await server.StartAnotherAsync();
        thief.BaseUrl = restarted.BaseUrl;

        (await thief.SignInAsync(mira.Email, mira.Password)).ShouldBeThrottled();
        (await thief.PutAsync("v1/me/password", new { currentPassword = mira.Password, newPassword = LinkSteps.NewPassword })).ShouldBeThrottled();
    }

    [Theory, OnBothDatabases]
    public async Task A_stranger_cannot_lock_the_owner_out_of_a_known_browser_a_magic_link_or_a_reset(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterVerifiedAsync();
        var (laptop, stranger) = (server.NewClient(), await server.SignInAsync(await server.RegisterAsync("stranger@example.test")));
        await laptop.SignInByFormAsync(mira);
        await laptop.PostFormAsync("signout");

        await stranger.FailAsync(mira.Email, Guesses.Allowed);

        (await laptop.SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
        (await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync(mira.Email)).Token)).ShouldBe(201);
        (await stranger.SignInAsync(mira.Email, mira.Password)).ShouldBeThrottled();

        var phone = server.NewClient();
        var reset = await server.MailResetAsync(mira.Email);
        (await phone.PostAsync("v1/password-resets/complete", new { token = reset.Token, newPassword = LinkSteps.NewPassword })).ShouldBe(204);
        await stranger.FailAsync(mira.Email, Guesses.Allowed);
        (await phone.SignInAsync(mira.Email, LinkSteps.NewPassword)).ShouldBe(201);
    }

    [Theory, OnBothDatabases]
    public async Task A_known_browser_is_limited_too(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var laptop = await server.SignInAsync(mira);

        await laptop.FailAsync(mira.Email, Guesses.Allowed);

        (await laptop.SignInAsync(mira.Email, mira.Password)).ShouldBeThrottled();
    }

    [Theory, OnBothDatabases]
    public async Task Each_client_is_refused_in_the_shape_that_it_parses(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = server.NewClient();
        await client.FailAsync(mira.Email, Guesses.Allowed);

        Reply[] libraries = [await client.SignInByFormAsync(mira, AuthJsVersion.V4), await client.SignInByFormAsync(mira, AuthJsVersion.V5)];
        Reply[] pages =
        [
            await client.SignInByFormAsync(mira),
            await client.PostFormAsync("callback/credentials", new { email = mira.Email, password = mira.Password, ownPage = "true" }),
        ];

        foreach (var reply in libraries.Concat(pages)) reply.ShouldBe(429).Header("Retry-After").Should().Be("30");
        foreach (var reply in libraries) reply["url"].Should().Be($"{server.BaseUrl}/signin?error=CredentialsSignin&code=too_many_requests");
        foreach (var page in pages) page.Text.Should().Contain("<html").And.Contain("Try again in 30 seconds");
        (await client.GetAsync(libraries[0]["url"])).Text.Should().Contain("Too many attempts");
    }

    [Theory, OnBothDatabases]
    public async Task Throttling_can_be_turned_off(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__Enabled=false", "Auth__Throttling__Mails=1");
        var mira = await server.RegisterAsync();

        await server.NewClient().FailAsync(mira.Email, 2 * Guesses.Allowed);

        var client = await server.SignInAsync(mira);
        for (var i = 0; i < 2; i++)
        {
            await server.MailResetAsync(mira.Email);
            await client.DeleteAsync("v1/me/sessions");
            await server.Mail.NextAsync(mira.Email, "signed out");
        }
    }

    [Fact]
    public async Task The_largest_allowance_does_not_overflow()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Throttling__Mails={int.MaxValue}");
        var mira = await server.SignInNewUserAsync();

        (await mira.PutAsync("v1/me/email", new { newEmail = "first@example.test" })).ShouldBe(202);
        (await mira.PutAsync("v1/me/email", new { newEmail = "second@example.test" })).ShouldBe(202);
    }

    /// <summary>Notes each password that the real hasher is asked to check.</summary>
    private sealed class WatchedHasher(IPasswordHasher real, ConcurrentQueue<string> checks) : IPasswordHasher
    {
        public static void Wrap(IServiceCollection services, ConcurrentQueue<string> checks)
        {
            var real = services.Last(service => service.ServiceType == typeof(IPasswordHasher)).ImplementationType!;
            services.AddSingleton<IPasswordHasher>(provider => new WatchedHasher((IPasswordHasher)ActivatorUtilities.CreateInstance(provider, real), checks));
        }

        public Task<Result<string>> HashAsync(string password, CancellationToken ct) => real.HashAsync(password, ct);

        public Task<Result<PasswordMatch>> VerifyAsync(string password, string? hash, CancellationToken ct)
        {
            checks.Enqueue(password);
            return real.VerifyAsync(password, hash, ct);
        }
    }
}
