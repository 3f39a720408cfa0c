using System.Diagnostics;
using Auth.Tests.Harness;
using Npgsql;

namespace Auth.Tests.NextJs;

public class MoveTests
{
    private static readonly TestUser Mira = new("2", "mira@example.test", TestAuthServer.Password);

    [Theory]
    [InlineData("jwt", Engine.Sqlite)]
    [InlineData("database", Engine.Postgres)]
    public async Task A_user_of_AuthJs_stays_signed_in_through_the_move_and_keeps_the_old_password(string strategy, Engine engine)
    {
        await using var app = await ExampleApp.StartAsync();
        await using var old = await TestDatabase.CreateAsync(Engine.Postgres);
        await using var ours = await TestDatabase.CreateAsync(engine);
        await using var browser = await Chromium.NewUserAsync(app.Origin);

        await using (await StartAuthJsAsync(app, old, strategy))
        {
            await browser.OpenAsync("login");
            await browser.LogInAsync(Mira.Email, Mira.Password);
            await browser.ShouldBeLetInAsync(Mira);
        }

        (await old.CountAsync("sessions")).Should().Be(strategy == "database" ? 1 : 0);
        await using var oldCookie = await browser.CopyAsync(app);

        await ImportAsync(old, ours);
        await using var server = await TestAuthServer.StartAsync(ours, [.. app.ServerSettings, $"Auth__Session__Strategy={strategy}"]);
        await browser.Page.ReloadAsync();
        await browser.ShouldBeLetInAsync(Mira);

        await browser.SignOutAsync();
        await oldCookie.ShouldBeKeptOutAsync();
        await browser.ShouldBeKeptOutAsync();

        await browser.LogInAsync(Mira.Email, Mira.Password);
        await browser.ShouldBeLetInAsync(Mira);

        // The way back: Auth.js reads a JWT of ours, knows no database session of ours, and still has the password.
        await server.StopAsync();
        await using var again = await StartAuthJsAsync(app, old, strategy);
        await browser.Page.ReloadAsync();
        if (strategy == "database") await browser.LogInAsync(Mira.Email, Mira.Password);
        await browser.ShouldBeLetInAsync(Mira);
    }

    private static Task<NodeScript> StartAuthJsAsync(ExampleApp app, TestDatabase database, string strategy) =>
        NodeScript.StartAsync("authjs-backend.js", $"{app.BackEndPort}", app.Origin, UrlOf(database), TestAuthServer.Secret, strategy, Mira.Email, Mira.Password);

    private static Task<string> ImportAsync(TestDatabase source, TestDatabase target)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "Auth.WebApi.dll");
        var start = new ProcessStartInfo("dotnet", [program, "import", UrlOf(source)]) { WorkingDirectory = target.Folder };
        foreach (var pair in TestAuthServer.DefaultSettings(target).Select(setting => setting.Split('=', 2))) start.Environment[pair[0]] = pair[1];
        return Programs.RunAsync(start);
    }

    private static string UrlOf(TestDatabase database)
    {
        var parts = new NpgsqlConnectionStringBuilder(database.Url);
        var password = parts.Password is null ? "" : $":{Uri.EscapeDataString(parts.Password)}";
        return $"postgres://{parts.Username}{password}@{parts.Host}:{parts.Port}/{parts.Database}";
    }
}
