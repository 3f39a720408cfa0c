namespace Auth.Tests.AuthJs;

/// <summary>What an application may have chosen for itself, and clients that send no token.</summary>
public class OwnNamesTests
{
    [Theory]
    [InlineData("database")]
    [InlineData("jwt")]
    public async Task The_session_cookie_and_the_login_field_take_the_application_s_names(string strategy)
    {
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, "Auth__Cookies__SessionName=acme.sid", "Auth__AuthJs__LoginField=identifier", $"Auth__Session__Strategy={strategy}");
        var (mira, client) = (await server.RegisterAsync(), server.NewClient());

        await client.PostFormAsync("callback/credentials", new { identifier = mira.Email, password = mira.Password });

        client.Cookies.Keys.Should().Contain("acme.sid").And.NotContainMatch("*session-token*");
        (await client.WhoAmIAsync()).Should().Be(mira.Id);
        await client.PostFormAsync("signout");
        client.Cookies.Keys.Should().NotContain("acme.sid");
    }

    [Theory]
    [InlineData("own", "same-origin", true, true)]
    [InlineData("own", null, true, true)]
    [InlineData("own", "same-origin", false, false)]
    [InlineData("own", "cross-site", true, false)]
    [InlineData(null, null, true, false)]
    [InlineData("null", "same-origin", true, false)]
    [InlineData("https://listed.example.test", "cross-site", true, false)]
    public async Task Only_a_script_of_our_own_origin_needs_no_token(string? origin, string? site, bool isScript, bool isLetIn)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Origins__Cors=https://listed.example.test");
        var (mira, client) = (await server.RegisterAsync(), server.NewClient());
        if (origin is not null) client.Headers["Origin"] = origin == "own" ? server.Origin : origin;
        if (site is not null) client.Headers["Sec-Fetch-Site"] = site;
        if (isScript) client.Headers["X-Auth-Return-Redirect"] = "1";

        await client.PostAsync("callback/credentials", new { email = mira.Email, password = mira.Password });

        (await client.WhoAmIAsync()).Should().Be(isLetIn ? mira.Id : null);
    }
}
