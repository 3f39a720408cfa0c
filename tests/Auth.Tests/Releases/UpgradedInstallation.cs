using System.Text.Json;
using Auth.Tests.Harness;
using Auth.Tests.Import;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.Releases;

/// <summary>Today's server with the release's data and settings, a few seconds after the release was stopped.</summary>
internal sealed class UpgradedInstallation : IAsyncDisposable
{
    public const string Origin = "https://auth.example.test";

    private readonly Stack<IAsyncDisposable> _running = [];

    private UpgradedInstallation(Engine source) =>
        (Source, Held) = (source, JsonSerializer.Deserialize<Holdings>(Release.Read($"{source}.held.json"))!);

    /// <summary>The engine that the release ran on.</summary>
    public Engine Source { get; }

    public Holdings Held { get; }

    public TestAuthServer Server { get; private set; } = null!;

    /// <summary>Hears the webhooks, and answers for the providers <c>legacy</c> and <c>moving</c>.</summary>
    public FakeSystem Application { get; private set; } = null!;

    public TestClient BackEnd => WithBearer("command-line key");

    public static async Task<UpgradedInstallation> StartAsync(Engine engine, Arrival arrival, params string[] settings)
    {
        var other = engine == Engine.Sqlite ? Engine.Postgres : Engine.Sqlite;
        var installation = new UpgradedInstallation(arrival == Arrival.Upgrade ? engine : other);
        try
        {
            await installation.RunAsync(engine, arrival, settings);
            return installation;
        }
        catch
        {
            await installation.DisposeAsync();
            throw;
        }
    }

    public TestClient WithBearer(string secret) => new(Server.BaseUrl) { Bearer = Held.Secrets[secret] };

    public TestClient Browser(string name)
    {
        var browser = Server.NewClient();
        foreach (var (cookie, value) in Held.Browsers[name]) browser.Cookies[cookie] = value;
        return browser;
    }

    public Task<Reply> SignInAsync(string user, string? code = null) =>
        Server.NewClient().SignInAsync(Held.Users[user].Email, Held.Users[user].Password, code);

    public void ShouldSignIn(string user, Reply reply) =>
        reply.ShouldBe(201)["user.id"].Should().Be(Held.Users[user].Id, "that is the user {0}", user);

    public async ValueTask DisposeAsync()
    {
        foreach (var part in _running) await part.DisposeAsync();
    }

    private async Task RunAsync(Engine engine, Arrival arrival, string[] settings)
    {
        var database = await TestDatabase.CreateAsync(engine);
        _running.Push(database);
        _running.Push(Application = await FakeSystem.StartAsync(Answer));
        var clock = new TestClock();
        clock.Advance(Held.Time.AddSeconds(10) - clock.GetUtcNow());
        Task<TestAuthServer> ServeAsync() => TestAuthServer.StartAsync(database, clock, new() { Settings = [.. OldSettings(), .. settings] });

        if (arrival == Arrival.Upgrade)
        {
            await database.QueryAsync(Release.Read($"{Source}.sql"));
        }
        else
        {
            // The command would import on the real clock, by which the sessions and links have expired.
            await using var importer = await ServeAsync();
            importer.Import(Release.PathOf($"{Source}.export.jsonl")).ShouldSucceed();
        }

        _running.Push(Server = await ServeAsync());
    }

    // No sign-in hook is set, so a claim that a session shows can only be a stored one.
    private string[] OldSettings() =>
    [
        $"AUTH_URL={Origin}", Wallet.Setting, "Auth__Passwords__LegacyPepper=the old system's pepper",
        "Auth__Passwords__PepperId=1", "Auth__Passwords__Peppers__1=a-pepper-for-the-kept-databases",
        $"Auth__Hooks__Secret={FakeSystem.Secret}", $"Auth__Hooks__EventsUrl={Application.Url}/events",
        .. Application.AsProvider(), .. Application.AsProvider("moving"), "Auth__Providers__moving__KeepPassword=true",
    ];

    // Without an email address in the answer, only the stored link can lead to the user.
    private static IResult Answer(ReceivedPost post) =>
        post.Path == "/events" ? Results.NoContent() : Results.Json(new { id = 42 });
}
