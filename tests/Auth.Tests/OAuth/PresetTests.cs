using Auth.Application.Settings;
using Auth.Tests.Harness;
using static Auth.Tests.Harness.OAuthSteps;

namespace Auth.Tests.OAuth;

public class PresetTests
{
    [Fact]
    public async Task Each_preset_reads_its_provider_s_profile_into_the_account_id_that_AuthJs_stores()
    {
        var providers = await OAuthProviders.StartAsync();
        string[] openId = ["google", "microsoft-entra-id", "azure-ad", "keycloak", "auth0", "okta"];
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, [.. openId.SelectMany(providers.Oidc), .. new[] { "github", "gitlab", "discord" }.SelectMany(providers.OAuth)]);
        const string picture = "https://example.test/p.png";
        object[] emails = [new { email = "old@example.test", primary = false, verified = true }, new { email = "github@example.test", primary = true, verified = true }];
        (string Id, object Script, string AccountId, string? Image)[] presets =
        [
            ("github", new { profile = new { id = 583231, login = "mira", name = (string?)null, email = "public@example.test", avatar_url = picture }, emails }, "583231", picture),
            ("gitlab", new { profile = new { id = 12, username = "mira", email = "gitlab@example.test", confirmed_at = "2020-05-23T09:05:22Z", avatar_url = picture } }, "12", picture),
            ("discord", new { profile = new { id = "80351110224678912", username = "mira", email = "discord@example.test", verified = true, avatar = "8342" } },
                "80351110224678912", "https://cdn.discordapp.com/avatars/80351110224678912/8342.png"),
            .. openId.Select(id => (id, (object)new { profile = new { sub = "a|1", name = "mira", email = $"{id}@example.test", email_verified = true, picture } },
                "a|1", id is "microsoft-entra-id" or "azure-ad" ? null : picture)),
        ];

        foreach (var (id, script, accountId, image) in presets)
        {
            var browser = server.NewClient();
            await browser.SignInWithAsync(id, script);

            var (me, methods) = ((await browser.GetAsync("v1/me")).ShouldBe(200), await browser.GetAsync("v1/me/methods"));
            (me["email"], me["name"], (string?)me.Json!["image"], me.Json["emailVerified"] is null).Should().Be(($"{id}@example.test", "mira", image, false));
            (methods["accounts.0.provider"], methods["accounts.0.providerAccountId"], methods["accounts.0.type"]).Should().Be((id, accountId, openId.Contains(id) ? "oidc" : "oauth"));
        }
    }

    [Fact]
    public async Task An_address_that_an_OAuth_provider_has_not_confirmed_links_to_nobody()
    {
        var providers = await OAuthProviders.StartAsync();
        string[] ids = ["github", "gitlab", "discord", "custom"];
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. ids.SelectMany(id => providers.OAuth(id).Append($"Auth__Providers__{id}__LinkByEmail=true"))]);
        var email = (await server.RegisterVerifiedAsync()).Email;
        var script = new { profile = new { id = 7, email, verified = false, confirmed_at = (string?)null }, emails = new[] { new { email, primary = true, verified = false } } };

        foreach (var id in ids) (await server.NewClient().SignInWithAsync(id, script)).Location.Should().EndWith("code=account_not_linked");
    }

    [Fact]
    public async Task Entra_s_shared_endpoint_takes_a_token_from_the_tenant_that_it_names()
    {
        var origin = (await OAuthProviders.StartAsync()).Scripted;
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, OAuthProviders.Oidc("microsoft-entra-id", $"{origin}/common/v2.0"));

        foreach (var (tid, ending) in new[] { ("tenant-b", "code=provider_failed"), ("tenant-a", "/home") })
        {
            var script = new { profile = new { sub = "s-1", tid, iss = $"{origin}/tenant-a/v2.0" } };
            (await server.NewClient().SignInWithAsync("microsoft-entra-id", script)).Location.Should().EndWith(ending);
        }
    }

    [Theory]
    [InlineData("AUTH_GITHUB_SECRET", "AUTH_GITHUB_ID=a")]
    [InlineData("AUTH_GOOGLE_ID", "AUTH_GOOGLE_SECRET=hush")]
    [InlineData("AUTH_KEYCLOAK_ISSUER", "AUTH_KEYCLOAK_ID=a", "AUTH_KEYCLOAK_SECRET=hush")]
    [InlineData("AUTH_MY_IDP_ISSUER", "AUTH_MY_IDP_ID=a", "AUTH_MY_IDP_SECRET=hush", "AUTH_MY_IDP_ISSUER=http://idp.example.test")]
    [InlineData("Auth__Providers__shop__TokenUrl", "AUTH_SHOP_ID=a", "AUTH_SHOP_SECRET=hush", "Auth__Providers__shop__AuthorizationUrl=https://shop.example.test/a")]
    [InlineData("Parameters__scope", "AUTH_GITHUB_ID=a", "AUTH_GITHUB_SECRET=hush", "Auth__Providers__github__Parameters__scope=repo")]
    public async Task A_half_configured_provider_stops_the_start_and_names_the_setting(string named, params string[] settings)
    {
        var start = () => TestAuthServer.StartAsync(Engine.Sqlite, settings);

        (await start.Should().ThrowAsync<SetupException>()).Which.Message.Should().Contain(named).And.NotContain("hush");
    }
}
