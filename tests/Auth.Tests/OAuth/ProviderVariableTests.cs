using Auth.Application.Settings;
using Auth.Infrastructure.OAuth;
using Auth.Tests.Harness;
using Microsoft.Extensions.Configuration;

namespace Auth.Tests.OAuth;

public class ProviderVariableTests
{
    private const string Entra = "AUTH_MICROSOFT_ENTRA_ID_ID=a AUTH_MICROSOFT_ENTRA_ID_SECRET=hush";

    [Theory]
    [InlineData("AUTH_GOOGLE_CLIENT_ID=a AUTH_GOOGLE_CLIENT_SECRET=hush", "google", "https://accounts.google.com")]
    [InlineData($"{Entra} AUTH_MICROSOFT_ENTRA_ID_TENANT_ID=t-1", "microsoft-entra-id", "https://login.microsoftonline.com/t-1/v2.0")]
    [InlineData("AUTH_AZURE_AD_CLIENT_ID=a AUTH_AZURE_AD_SECRET=hush Auth:Providers:azure-ad:TenantId=t-1", "azure-ad", "https://login.microsoftonline.com/t-1/v2.0")]
    [InlineData("AUTH_MY_CLIENT_ID=a AUTH_MY_CLIENT_SECRET=hush AUTH_MY_CLIENT_ISSUER=https://id.test", "my-client", "https://id.test")]
    [InlineData("AUTH_MY_CLIENT_ID=a AUTH_MY_CLIENT_SECRET=hush AUTH_MY_ISSUER=https://id.test", "my", "https://id.test")]
    [InlineData("AUTH_DROPBOX_ID=a AUTH_DROPBOX_SECRET=hush AUTH_DROPBOX_ISSUER=https://www.dropbox.com", "dropbox", "https://www.dropbox.com")]
    public void Variables_are_read_under_the_names_that_people_give_them(string variables, string id, string issuer)
    {
        var provider = OAuthProvider.ReadAll(Configure(variables)).Single();

        (provider.Id, provider.Listing.Type, provider.Settings.ClientId, provider.Settings.ClientSecret, provider.Settings.Issuer).Should().Be((id, "oidc", "a", "hush", issuer));
    }

    [Theory]
    [InlineData($"{Entra} AUTH_MICROSOFT_ENTRA_ID_TENANT_ID=t-1 AUTH_MICROSOFT_ENTRA_ID_ISSUER=https://login.microsoftonline.com/t-2/v2.0", "AUTH_MICROSOFT_ENTRA_ID_TENANT_ID")]
    [InlineData("AUTH_GITHUB_ID=a AUTH_GITHUB_SECRET=hush AUTH_GITHUB_TENANT_ID=t-1", "AUTH_GITHUB_TENANT_ID")]
    [InlineData("AUTH_GOOGLE_CLIENT_ID=a", "AUTH_GOOGLE_CLIENT_ID")]
    [InlineData("AUTH_APPLE_ID=a AUTH_APPLE_TEAM_ID=t AUTH_APPLE_KEY_ID=k AUTH_APPLE_PRIVATE_KEY=hush", "AUTH_APPLE_PRIVATE_KEY")]
    [InlineData("AUTH_GITHUB_ID=a AUTH_GITHUB_SECRET=hush Auth:Providers:github:Checks=nonce", "Auth__Providers__github__Checks")]
    [InlineData("AUTH_GOOGLE_ID=a AUTH_GOOGLE_SECRET=hush Auth:Providers:google:IdTokenAlgorithm=none", "Auth__Providers__google__IdTokenAlgorithm")]
    public void A_mistake_is_refused_by_the_name_that_was_written(string variables, string named) =>
        FluentActions.Invoking(() => OAuthProvider.ReadAll(Configure(variables))).Should().Throw<SetupException>()
            .Which.Message.Should().Contain(named).And.NotContain("hush");

    [Fact]
    public async Task A_tenant_under_another_name_is_not_dropped_in_silence()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. Entra.Split(' '), "AZURE_AD_TENANT_ID=t-1"]);

        server.Log.Text.Should().Contain("Warning: AZURE_AD_TENANT_ID is set, but this server does not read it, so any Microsoft account");
    }

    [Fact]
    public async Task However_many_sign_ins_a_browser_begins_its_cookies_and_our_redirects_stay_small()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, (await OAuthProviders.StartAsync()).Oidc());
        var (browser, wish) = (server.NewClient(), Uri.EscapeDataString(new string('山', 256)));

        for (var i = 0; i < 30; i++)
        {
            var begun = await browser.PostFormAsync($"signin/acme?login_hint={wish}&hd={wish}", new { callbackUrl = $"/{new string('!', i % 2 * 2000)}" });

            begun.Location!.Length.Should().BeLessThan(1500);
            browser.Cookies.Sum(cookie => cookie.Key.Length + cookie.Value.Length).Should().BeLessThan(6500);
        }

        (await browser.SignInWithAsync("acme", OAuthSteps.Person("s-1"))).Location.Should().EndWith("/home");
    }

    private static IConfigurationRoot Configure(string variables) => new ConfigurationBuilder()
        .AddInMemoryCollection(variables.Split(' ').Select(variable => variable.Split('=', 2)).ToDictionary(pair => pair[0], string? (pair) => pair[1])).Build();
}
