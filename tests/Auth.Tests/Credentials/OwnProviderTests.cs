using Auth.Application.Accounts;
using Auth.Application.Credentials;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Credentials;

public class OwnProviderTests
{
    [Theory, OnBothDatabases]
    public async Task An_own_class_signs_in_refuses_redirects_and_fails_without_telling_why(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, services => services.AddScoped<ICredentialsProvider, BadgeProvider>());
        var client = server.NewClient();
        client.Headers["X-Door"] = "north";
        Task<Reply> ShowAsync(string badge) => client.PostAsync("v1/sessions/providers/badge", new { fields = new { badge } });

        (await ShowAsync("lost")).ShouldFailWith(401, "badge_lost");
        (await ShowAsync("boom")).ShouldFailWith(503, "provider_unavailable").Text.Should().NotContain("jammed");
        server.Log.Text.Should().Contain("The reader is jammed");
        (await client.PostFormAsync("callback/badge", new { badge = "old" })).Location.Should().Be($"{server.Origin}/renew");
        (await client.PostFormAsync("callback/badge", new { badge = "lost" }, AuthJsVersion.V4)).ShouldBe(401)["url"].Should().Contain("error=badge_lost");
        (await client.PostFormAsync("callback/badge", new { badge = "lost" }, AuthJsVersion.V5))["url"].Should().Contain("error=CredentialsSignin&code=badge_lost");
        (await client.WhoAmIAsync()).Should().BeNull();

        var first = (await ShowAsync("7")).ShouldBe(201);
        first["user.name"].Should().Be("north 127.0.0.1");
        await client.PostFormAsync("callback/badge", new { badge = "7" }, AuthJsVersion.V5);
        (await client.WhoAmIAsync()).Should().Be(first["user.id"]);
        (await client.GetAsync("v1/me/methods"))["accounts.0.providerAccountId"].Should().Be("7");
    }

    [Theory]
    [InlineData("Providers__x__Url", "Providers__x__Type=http")]
    [InlineData("Providers__x__Secret", "Providers__x__Type=http", "Providers__x__Url=http://127.0.0.1/check")]
    [InlineData("Providers__x__Url", "Providers__x__Type=ldap")]
    [InlineData("Providers__x__BaseDn", "Providers__x__Type=ldap", "Providers__x__Url=ldap://127.0.0.1")]
    [InlineData("Providers__x__BindPassword", "Providers__x__Type=ldap", "Providers__x__Url=ldap://127.0.0.1", "Providers__x__BaseDn=dc=a", "Providers__x__BindDn=cn=b")]
    [InlineData("Providers__x__Type", "Providers__x__Type=ladp")]
    [InlineData("Hooks__Secret", "Hooks__SignInUrl=http://127.0.0.1/hook")]
    [InlineData("Ethereum__ChainIds", "Ethereum__ChainIds=mainnet")]
    public async Task A_half_configured_method_stops_the_start_with_the_name_of_the_setting(string named, params string[] settings)
    {
        Features.Require((Features.HasLdap || !settings.Contains("Providers__x__Type=ldap")) && (Features.HasEthereum || named != "Ethereum__ChainIds"));
        var start = () => TestAuthServer.StartAsync(Engine.Sqlite, [.. settings.Select(setting => $"Auth__{setting}")]);

        await start.Should().ThrowAsync<SetupException>().WithMessage($"Auth__{named} *");
    }

    private sealed class BadgeProvider : ICredentialsProvider
    {
        public string Id => "badge";

        public string Name => "Badge";

        public IReadOnlyList<CredentialField> Fields => [new() { Name = "badge", Label = "Badge number" }];

        public Task<Result<ExternalIdentity>> AuthorizeAsync(CredentialsRequest request, CancellationToken ct) => Task.FromResult<Result<ExternalIdentity>>(request["badge"] switch
        {
            "lost" => SignInErrors.Refused("badge_lost"),
            "old" => SignInErrors.Refused(redirectUrl: "/renew"),
            "boom" => throw new InvalidOperationException("The reader is jammed."),
            var badge => new ExternalIdentity(badge) { Name = $"{request.Header("X-Door")} {request.Address}" },
        });
    }
}
