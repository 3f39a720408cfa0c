using System.Collections.Concurrent;
using Auth.Application.Accounts;
using Auth.Application.Applications;
using Auth.Application.Credentials;
using Auth.Application.EmailCodes;
using Auth.Application.Invitations;
using Auth.Application.Passkeys;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Infrastructure.Credentials;
using Auth.Tests.Applications;
using Auth.Tests.EmailCodes;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Auth.WebApi.Hosting;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.SignIn;

public class EveryMethodTests
{
    /// <summary>A new provider, kind of provider or sign-in command fails this until <see cref="EveryMethod"/> drives it.</summary>
    [Theory, OnBothDatabases]
    public async Task No_method_gives_a_session_to_a_banned_user_or_to_one_who_owes_a_code(Engine engine)
    {
        var (oauth, seen) = (await OAuthProviders.StartAsync(), new Outcomes());
        await using var directory = await Slapd.StartAsync();
        await using var system = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(
            engine,
            services => services.AddSingleton(seen).AddScoped<ICredentialsProvider, OwnProvider>().AddTransient(typeof(IPipelineBehavior<,>), typeof(Witness<,>)),
            [.. oauth.Oidc(), .. oauth.OAuth(), .. directory.AsProvider(), .. system.AsProvider(), Wallet.Setting, .. CodeSteps.Settings, "Auth__Throttling__Mails=100"]);
        var (methods, providers) = (new EveryMethod(server), server.Services.GetRequiredService<ProviderCatalog>().All);

        foreach (var provider in providers) await CheckAsync(server, methods, provider);
        await CheckApplicationAsync(server);
        await CheckEmailFactorAsync(server, methods);

        providers.Select(provider => provider.Id).Should().Contain(Enum.GetValues<ProviderKind>().Select(kind => EveryMethod.Configured[kind]).Where(Features.HasProvider));
        var commands = new[] { typeof(ISignInCommand), typeof(ProviderKind), typeof(AuthServer) }.SelectMany(type => type.Assembly.GetTypes())
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(ISignInCommand)))

            // It only ever makes a new user, who has neither a ban nor a factor.
            .Except([typeof(AcceptInvitation)]).ToList();
        var ofApplications = commands.FindAll(command => command.IsAssignableTo(typeof(ApplicationCommand)));
        seen.Sent("user_banned").Should().BeEquivalentTo(commands.Select(command => command.Name));
        seen.Sent(nameof(SecondFactorNeeded)).Should().BeEquivalentTo(
            commands.Except([typeof(SignInWithPasskey), typeof(CompleteSecondFactor), typeof(CompleteSecurityKey), typeof(CompleteEmailFactor), .. ofApplications]).Select(command => command.Name));
        seen.Sent("second_factor_required").Should().BeEquivalentTo(ofApplications.Select(command => command.Name));
    }

    /// <summary>An application is refused where a browser would get a challenge.</summary>
    private static async Task CheckApplicationAsync(TestAuthServer server)
    {
        var (app, user) = (await Backend.OfAsync(server), await server.RegisterAsync("shopper@example.test"));
        await AuthenticatorApp.EnrolAsync(server, user);
        foreach (var (bannedAt, code) in new[] { ("created_at", "user_banned"), ("NULL", "second_factor_required") })
        {
            await server.Database.QueryAsync($"UPDATE auth_users SET banned_at = {bannedAt} WHERE id = '{user.Id}'");
            var handle = RandomToken.Create();
            (await app.TryStartAsync(user.Id, handle))["code"].Should().Be(code);
            (await app.TryPasswordAsync(user.Email, user.Password, handle))["code"].Should().Be(code);
            (await app.IsLiveAsync(handle)).Should().BeFalse();
        }
    }

    private static async Task CheckEmailFactorAsync(TestAuthServer server, EveryMethod methods)
    {
        var user = await server.RegisterVerifiedAsync("reader@example.test");
        await (await server.SignInAsync(user)).PostAsync("v1/me/email-factor", new { });
        var step = await server.MailStepCodeAsync((await server.NewClient().SignInAsync(user.Email, user.Password))["challenge"], user.Email);
        await server.Database.QueryAsync($"UPDATE auth_users SET banned_at = created_at WHERE id = '{user.Id}'");

        var byCode = methods.Api(client => client.PostAsync("v1/sessions/second-factor/email", step));
        (await ShouldGiveNoSessionAsync(server, byCode, ProviderCatalog.Password)).Error.Should().Be("user_banned");
    }

    private static async Task CheckAsync(TestAuthServer server, EveryMethod methods, SignInProvider provider)
    {
        var drivers = await methods.DriversForAsync(provider.Id);
        var first = await drivers[0]();
        first.Error.Should().BeNull("{0} must let an ordinary user in", provider.Id);
        var userId = (await first.Client.GetAsync("v1/me")).ShouldBe(200)["id"];

        // Only the flag is set: a real ban also voids links and challenges, which would hide a method that does not look.
        async Task ShouldRefuseBannedAsync(Func<Task<Attempt>> attempt)
        {
            await server.Database.QueryAsync($"UPDATE auth_users SET banned_at = created_at WHERE id = '{userId}'");
            (await ShouldGiveNoSessionAsync(server, attempt, provider)).Error.Should().Be("user_banned", "{0} must say why", provider.Id);
            await server.Database.QueryAsync("UPDATE auth_users SET banned_at = NULL");
        }

        // The link is asked for first and spent after the ban, since a banned user is mailed none.
        if (provider.Id == "email-code")
        {
            var code = await server.MailCodeAsync("code@example.test");
            await ShouldRefuseBannedAsync(methods.Api(client => client.PostAsync("v1/email-codes/complete", code)));
        }
        else if (provider.Type == SignInProvider.Email)
        {
            var token = (await server.MailMagicLinkAsync("link@example.test")).Token;
            await ShouldRefuseBannedAsync(methods.Api(_ => server.SpendAsync("magic-links", token)));
        }
        else
        {
            foreach (var driver in drivers) await ShouldRefuseBannedAsync(driver);
        }

        var app = await AuthenticatorApp.EnrolAsync(server, first.Client);
        var key = await SoftwareKey.EnrolAsync(server, first.Client, secondFactor: true);
        foreach (var driver in drivers)
        {
            if (provider.Type == SignInProvider.WebAuthn)
            {
                (await (await driver()).Client.GetAsync("v1/me")).ShouldBe(200)["id"].Should().Be(userId, "a user-verified passkey is two factors");
                continue;
            }

            var challenge = (await ShouldGiveNoSessionAsync(server, driver, provider)).Challenge;
            challenge.Should().NotBeNull("{0} must ask for the code", provider.Id);
            var byCode = methods.Api(client => client.PostAsync("v1/sessions/second-factor", new { challenge, code = app.NextCode() }));
            await ShouldRefuseBannedAsync(byCode);
            await ShouldRefuseBannedAsync(methods.Api(client => key.AnswerAsync(client, challenge!)));
            (await (await byCode()).Client.GetAsync("v1/me")).ShouldBe(200)["id"].Should().Be(userId);
        }
    }

    private static async Task<Attempt> ShouldGiveNoSessionAsync(TestAuthServer server, Func<Task<Attempt>> driver, SignInProvider provider)
    {
        var before = await server.Database.CountAsync("auth_sessions");
        var attempt = await driver();

        (await attempt.Client.GetAsync("v1/me")).Status.Should().Be(401, "{0} must give no session", provider.Id);
        (await server.Database.CountAsync("auth_sessions")).Should().Be(before, "{0} must store no session", provider.Id);
        return attempt;
    }

    private sealed class Outcomes : ConcurrentBag<(string Command, string Outcome)>
    {
        public IEnumerable<string> Sent(string outcome) => this.Where(seen => seen.Outcome == outcome).Select(seen => seen.Command).Distinct();
    }

    /// <summary>Notes how each sign-in command really ended, so that a driver cannot claim one that it never sent.</summary>
    private sealed class Witness<TRequest, TResult>(Outcomes seen) : IPipelineBehavior<TRequest, TResult>
        where TRequest : ISignInCommand
    {
        public async Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken ct)
        {
            var response = await next(ct);
            var result = (Result<SignInOutcome>)(object)response!;
            seen.Add((typeof(TRequest).Name, result.Error?.Code ?? result.Value.GetType().Name));
            return response;
        }
    }

    private sealed class OwnProvider : ICredentialsProvider
    {
        public string Id => "own";

        public string Name => "Our own";

        public IReadOnlyList<CredentialField> Fields => [CredentialField.Username(), CredentialField.Password()];

        public Task<Result<ExternalIdentity>> AuthorizeAsync(CredentialsRequest request, CancellationToken ct) => Task.FromResult<Result<ExternalIdentity>>(
            request["password"] == TestAuthServer.Password ? new ExternalIdentity(request["username"]) : SignInErrors.InvalidCredentials);
    }
}
