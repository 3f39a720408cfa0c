using System.DirectoryServices.Protocols;
using Auth.Application.Accounts;
using Auth.Application.Storage;
using Auth.Tests.Credentials;
using Auth.Tests.Harness;
using Auth.Tests.Import;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Releases;

/// <summary>Each account that the release linked leads to the same user today.</summary>
public class ReleasedAccountTests
{
    [Theory, AfterEachArrival]
    public async Task OAuth_accounts_keep_their_users_and_their_tokens(Engine engine, Arrival arrival)
    {
        var providers = await OAuthProviders.StartAsync();
        await using var site =
            await UpgradedInstallation.StartAsync(engine, arrival, [.. providers.Oidc(), .. providers.OAuth()]);
        var (server, users) = (site.Server, site.Held.Users);

        // No route gives a provider's tokens out.
        var account = await server.ReadAsync(db => db.Accounts.SingleAsync(linked => linked.Provider == "acme"));
        string Open(string? box) => server.Services.GetRequiredService<ISecretBox>().Open(box!, ProviderTokens.Purpose);
        Open(account.AccessToken).Should().StartWith("access-");
        Open(account.RefreshToken).Should().Be("kept-refresh-token");
        Open(account.IdToken).Split('.').Should().HaveCount(3);

        // The provider is on the real clock and the server on the release's, so the ID token is made valid on both.
        long[] times = [server.Clock.GetUtcNow().ToUnixTimeSeconds(), DateTimeOffset.UtcNow.ToUnixTimeSeconds()];
        var claims = new { iat = times.Min(), nbf = times.Min(), exp = times.Max() + 3600 };
        var script = new { profile = new { sub = "s-1" }, claims };
        (await WhoComesAsync(server, "acme", script)).Should().Be(users["oidc"].Id);
        (await WhoComesAsync(server, "github", new { profile = new { id = 7 } })).Should().Be(users["oauth"].Id);
        (await WhoComesAsync(server, "github", new { profile = new { id = 5 } })).Should().Be(users["argon2"].Id);
    }

    [Theory, AfterEachArrival]
    public async Task A_directory_entry_keeps_its_user(Engine engine, Arrival arrival)
    {
        Features.Require(Features.HasLdap);
        await using var slapd = await Slapd.StartAsync();
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival, slapd.AsProvider());
        var (entry, guid) = ($"uid=mira,{Slapd.People}", Guid.Parse(site.Held.Secrets["objectGUID"]));
        slapd.Send(new ModifyRequest(entry, DirectoryAttributeOperation.Add, "objectClass", "extensibleObject"));
        slapd.Send(new ModifyRequest(entry, DirectoryAttributeOperation.Add, "objectGUID", [guid.ToByteArray()]));

        site.ShouldSignIn("ldap", await site.Server.SignInWithAsync("corp"));
    }

    [Theory, AfterEachArrival]
    public async Task HTTP_providers_keep_their_users_and_a_kept_password_is_checked_here(Engine engine, Arrival arrival)
    {
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);

        site.ShouldSignIn("http", await site.Server.SignInWithAsync("legacy", "http"));
        site.ShouldSignIn("moved", await site.Server.SignInWithAsync("moving", "moved"));
        (await site.Server.SignInWithAsync("moving", "moved", "what only the old system accepts")).ShouldBe(401);
    }

    [Theory, AfterEachArrival]
    public async Task A_wallet_signs_its_user_in_with_the_nonce_that_the_release_gave(Engine engine, Arrival arrival)
    {
        Features.Require(Features.HasEthereum);
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);
        var (key, nonce) = (site.Held.Secrets["wallet"], site.Held.Secrets["wallet nonce"]);
        var (uri, issuedAt) = (UpgradedInstallation.Origin, site.Held.Time);
        var parts = new { domain = new Uri(uri).Host, uri, version = "1", chainId = 1, nonce, issuedAt };

        var message = await Viem.AskAsync("compose", key, parts);
        var signed = new { message, signature = await Viem.AskAsync("sign", key, message) };

        site.ShouldSignIn("wallet", await site.Server.NewClient().PostAsync("v1/sessions/siwe", signed));
    }

    private static async Task<string?> WhoComesAsync(TestAuthServer server, string provider, object script)
    {
        var browser = server.NewClient();
        var publicCallback = new Uri(await browser.AuthorizeAsync(provider, script));
        await browser.GetAsync(publicCallback.PathAndQuery);
        return await browser.WhoAmIAsync();
    }
}
