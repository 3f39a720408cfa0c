using Auth.Application.Settings;

namespace Auth.Tests.Hosting;

public class SettingsTests
{
    [Theory]
    [InlineData("Auth__Session__Strategy=cookie", "Auth__Session__Strategy must be one of: database, jwt.")]
    [InlineData("Auth__Session__Stratgy=jwt", "Auth__Session__Stratgy is not a setting*Strategy*")]
    [InlineData("Auth__Sessions__Strategy=jwt", "Auth__Sessions is not a setting*Session*")]
    [InlineData("Auth__Session=jwt", "Auth__Session is a section*Strategy*")]
    [InlineData("Auth__Session__MaxAge=2592000", "Auth__Session__MaxAge must be*days.hours:minutes:seconds*")]
    [InlineData("Auth__Session__MaxAge=300", "Auth__Session__MaxAge must be*days.hours:minutes:seconds*")]
    [InlineData("Auth__Session__MaxAge=24:00:00", "Auth__Session__MaxAge must be*days.hours:minutes:seconds*")]
    [InlineData("Auth__Session__MaxAge=10:00", "Auth__Session__MaxAge must be*days.hours:minutes:seconds*")]
    [InlineData("Auth__Session__MaxAge=500.00:00:00", "Auth__Session__MaxAge must be*at most 400 days*")]
    [InlineData("Auth__Registration__Enabled=no", "Auth__Registration__Enabled must be true or false.")]
    [InlineData("Auth__Passwords__BcryptCost=3", "Auth__Passwords__BcryptCost must be from 10*")]
    [InlineData("Auth__Passwords__Peppers=hunter2-hunter2-hunter2", "Auth__Passwords__Peppers needs a name*")]
    [InlineData("Auth__Passwords__Peppers__a=hunter2-hunter2-hunter2", "Auth__Passwords__PepperId must name*")]
    [InlineData("Auth__Pages__SignIn=login", "Auth__Pages__SignIn must be a path*")]
    [InlineData("Auth__Origins__Cors=https://app.test/", "Auth__Origins__Cors*no path or final slash*")]
    [InlineData("AUTH_URL=app.example.com", "AUTH_URL must be written like https://*")]
    [InlineData("ASPNETCORE_URLS=http://0.0.0.0:0", "AUTH_URL is required*")]
    [InlineData("ASPNETCORE_URLS=https://localhost:0", "ASPNETCORE_URLS*put a proxy in front*")]
    public async Task A_bad_setting_stops_the_server_with_one_line_that_names_it(string setting, string message)
    {
        var start = () => TestAuthServer.StartAsync(Engine.Sqlite, setting);

        (await start.Should().ThrowAsync<SetupException>().WithMessage(message)).Which.Message.Should().NotContainAny("\n", "hunter2");
    }

    [Fact]
    public async Task PostgreSQL_needs_a_secret_and_a_server_that_answers()
    {
        var noSecret = () => TestAuthServer.StartAsync(Engine.Postgres, "AUTH_SECRET=");
        var noServer = () => TestAuthServer.StartAsync(Engine.Sqlite, $"DATABASE_URL=postgres://mira:hunter2@127.0.0.1:{Programs.FreePort()}/app");

        await noSecret.Should().ThrowAsync<SetupException>().WithMessage("AUTH_SECRET is required*openssl rand*");
        (await noServer.Should().ThrowAsync<SetupException>().WithMessage("DATABASE_URL*127.0.0.1*")).Which.Message.Should().NotContainAny("\n", "hunter2");
    }

    [Fact]
    public async Task A_port_in_use_is_named()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        var start = () => server.StartAnotherAsync($"ASPNETCORE_URLS={server.Origin}");

        await start.Should().ThrowAsync<SetupException>().WithMessage($"*{server.Origin}*--urls*");
    }

    [Fact]
    public async Task Unwise_settings_start_with_a_warning()
    {
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, "AUTH_SECRET=short", "AUTH_URL=http://app.example.test", "Auth__Cookies__Domain=pp.example.test", "Auth__Passkeys__RelyingPartyId=other.test");

        server.Log.Text.Should().ContainAll("Warning: AUTH_SECRET is short", "Warning: Auth__Passwords__BcryptCost", "Warning: AUTH_URL is not https");
        server.Log.Text.Should().ContainAll("Warning: Auth__Cookies__Domain", "Warning: Auth__Passkeys__RelyingPartyId");
    }
}
