using System.Globalization;
using Auth.Tests.Cli;
using Auth.Tests.Harness;

namespace Auth.Tests.Hosting;

public class LocaleTests
{
    [Theory, OnBothDatabases]
    public async Task Neither_a_Turkish_locale_nor_a_far_time_zone_changes_a_login_an_expiry_or_the_log(Engine engine)
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(engine);
        await using var server = await ServerProcess.StartAsync(database, "LC_ALL=tr_TR.UTF-8", "TZ=Pacific/Kiritimati", "PGTZ=Pacific/Honolulu");
        var client = server.NewClient();

        (await client.PostAsync("v1/users", new { email = "IRIS@example.test", password = TestAuthServer.Password })).ShouldBe(201)["email"].Should().Be("iris@example.test");
        client.Bearer = (await client.SignInAsync("Iris@example.test", TestAuthServer.Password)).ShouldBe(201)["token"];

        // The nearer of the two zones is ten hours off.
        var (now, slack) = (DateTimeOffset.UtcNow, TimeSpan.FromHours(1));
        TimeOf((await client.GetAsync("v1/sessions/current"))["expires"]).Should().BeCloseTo(now.AddDays(30), slack);
        TimeOf(server.Lines.First().Split(' ')[0]).Should().BeCloseTo(now, slack);
    }

    [Fact]
    public async Task It_refuses_to_start_where_accents_cannot_be_normalised()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);

        var outcome = await new Shell(database, "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1").RunAsync("migrate");

        outcome.ShouldExitWith(1).Errors.Should().Contain("install ICU");
    }

    private static DateTimeOffset TimeOf(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);
}
