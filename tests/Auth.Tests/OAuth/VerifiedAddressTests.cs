using System.Text.Json;
using Auth.Infrastructure.OAuth;
using Auth.Tests.Harness;

namespace Auth.Tests.OAuth;

/// <summary>"Verified" belongs to the one claim and the one document that said it.</summary>
public class VerifiedAddressTests
{
    [Theory]
    [InlineData("mail,email", "{'email':'own@x.test','email_verified':true}", "{'mail':'other@x.test'}", "other@x.test", false)]
    [InlineData("mail,email", "{'email':'own@x.test','email_verified':true,'mail':'other@x.test'}", "{}", "other@x.test", false)]
    [InlineData("mail,email", "{}", "{'mail':'other@x.test','email_verified':true}", "other@x.test", false)]
    [InlineData("mail", "{'email':'own@x.test'}", "{'mail':'other@x.test','email_verified':true}", "other@x.test", false)]
    [InlineData("upn", "{'email':'own@x.test','email_verified':true,'upn':'other@x.test'}", "{}", "other@x.test", false)]
    [InlineData("email", "{'email':'other@x.test'}", "{'email_verified':true}", "other@x.test", false)]
    [InlineData("email", "{'email_verified':true}", "{'email':'other@x.test'}", "other@x.test", false)]
    [InlineData("email", "{'email':'own@x.test','email_verified':'0001-01-01T00:00:00Z'}", "{}", "own@x.test", false)]
    [InlineData("mail,email", "{'email':'own@x.test','email_verified':true}", "{'mail':'Own@x.test'}", "Own@x.test", true)]
    [InlineData("mail,email", "{'email':'own@x.test','email_verified':'true'}", "{}", "own@x.test", true)]
    [InlineData("mail", "{}", "{'mail':'other@x.test','email_verified':true}", "other@x.test", false)]
    [InlineData("preferred_username", "{'preferred_username':'other@x.test','email':'','email_verified':true}", "{}", "other@x.test", false)]
    [InlineData("email", "{'email':'ki\u017fs@x.test','email_verified':true}", "{}", "ki\u017fs@x.test", false)]
    [InlineData("email", "{'email':'\u212aiss@x.test','email_verified':true}", "{}", "\u212aiss@x.test", false)]
    [InlineData("email", "{'email':'josé@müller.test','email_verified':true}", "{}", "josé@müller.test", true)]
    public void An_address_is_verified_only_by_the_flag_that_speaks_of_it(string claims, string token, string userInfo, string email, bool isVerified)
    {
        var profile = new ProviderProfile(new OAuthProviderSettings { EmailClaim = claims }, Json(token)) { UserInfo = Json(userInfo) };

        var identity = profile.ToIdentity(Json("{'email':'posted@x.test','email_verified':true,'sub':'posted'}"));

        (identity.Email, identity.EmailVerified, identity.Id).Should().Be((email, isVerified, ""));
    }

    [Theory, OnBothDatabases]
    public async Task Another_user_s_address_in_userinfo_does_not_borrow_the_token_s_flag(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(
            engine, [.. (await OAuthProviders.StartAsync()).Oidc(), "Auth__Providers__acme__LinkByEmail=true", "Auth__Providers__acme__EmailClaim=mail,email"]);
        var mira = await server.RegisterVerifiedAsync();
        var script = new { profile = new { sub = "s-1", email = "eve@example.test", email_verified = true }, userinfo = new { sub = "s-1", mail = mira.Email } };

        (await server.NewClient().SignInWithAsync("acme", script)).Location.Should().EndWith("code=account_not_linked");
    }

    [Fact]
    public async Task An_operator_can_pair_the_standard_flag_with_another_claim_by_naming_it()
    {
        string[] claims = ["Auth__Providers__acme__EmailClaim=mail", "Auth__Providers__acme__EmailVerifiedClaim=email_verified"];
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. (await OAuthProviders.StartAsync()).Oidc(), .. claims]);
        var browser = server.NewClient();

        await browser.SignInWithAsync("acme", new { profile = new { sub = "s-1", mail = "own@example.test", email_verified = true } });

        (await browser.GetAsync("v1/me")).ShouldBe(200).Json!["emailVerified"].Should().NotBeNull();
    }

    private static JsonElement Json(string text) => JsonElement.Parse(text.Replace('\'', '"'));
}
