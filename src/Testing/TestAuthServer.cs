using Auth.Application.Admin;
using Auth.Application.Site;
using Auth.Domain.Results;
using Auth.Hosting;
using Auth.WebApi.Cookies;
using Auth.WebApi.Hosting;
using Auth.WebApi.Modules;
using MediatR;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Auth.Testing;

/// <summary>
/// The whole server on a loopback port, over a database of its own, so tests can run in parallel. Only the clock is fake,
/// and passwords are hashed at the lowest cost.
/// </summary>
public sealed class TestAuthServer : IAsyncDisposable
{
    /// <summary>The server's <c>AUTH_SECRET</c>.</summary>
    public const string Secret = "a-secret-for-tests-that-is-long-enough-0123";

    /// <summary>The password of the users that it makes.</summary>
    public const string Password = "plum orchard tractor 41";

    private readonly WebApplication _app;
    private readonly TestServerOptions _options;
    private bool _ownsDatabase;
    private bool _isStopped;

    private TestAuthServer(TestDatabase database, TestClock clock, TestServerOptions options)
    {
        (Database, Clock, Mail, _options) = (database, clock, new Mailbox(database), options);
        _app = AuthServer.Build(Configure([.. DefaultSettings(database), .. options.Settings]), new ServerModules(options.Modules), services =>
        {
            services.AddSingleton<TimeProvider>(clock).AddLogging(logging => logging.ClearProviders().AddProvider(Log));
            OperatorScope.AddTo(services);
            options.Services?.Invoke(services);
        });
    }

    /// <summary>Its <see cref="TestDatabase.Source"/> says where the database came from.</summary>
    public TestDatabase Database { get; }

    /// <summary>The server's time, which stands still until it is moved.</summary>
    public TestClock Clock { get; }

    /// <summary>The mail that the server has sent.</summary>
    public Mailbox Mail { get; }

    /// <summary>All that the server has logged, such as the cause of a 500.</summary>
    public CapturedLog Log { get; } = new();

    /// <summary>The server's services.</summary>
    public IServiceProvider Services => _app.Services;

    /// <summary>Where the server listens, which is its public origin unless <c>AUTH_URL</c> is set.</summary>
    public string Origin => _app.Urls.First();

    /// <summary><see cref="Origin"/> with the base path.</summary>
    public string BaseUrl => Origin + Services.GetRequiredService<PublicUrl>().BasePath;

    /// <summary>Starts a server with these modules on PostgreSQL.</summary>
    /// <exception cref="PostgresUnavailableException">There is no PostgreSQL. SQLite never takes its place.</exception>
    public static Task<TestAuthServer> StartAsync(params IAuthModule[] modules) => StartAsync(new TestServerOptions { Modules = modules });

    /// <summary>Starts a server with these <see cref="TestServerOptions.Settings"/>.</summary>
    public static Task<TestAuthServer> StartAsync(Engine engine, params string[] settings) => StartAsync(engine, extend: null, settings);

    /// <summary>Starts a server as the options say.</summary>
    public static async Task<TestAuthServer> StartAsync(TestServerOptions options)
    {
        var database = await TestDatabase.CreateAsync(options.Engine, options.PostgresUrl);
        try
        {
            var server = await StartAsync(database, new TestClock(), options);
            server._ownsDatabase = true;
            return server;
        }
        catch
        {
            await database.DisposeAsync();
            throw;
        }
    }

    /// <summary>Starts a second instance on the same database and clock, with these settings over this one's.</summary>
    public Task<TestAuthServer> StartAnotherAsync(params string[] settings) =>
        StartAsync(Database, Clock, _options with { Settings = [.. _options.Settings, .. settings] });

    /// <summary>A visitor, with no session and no cookies.</summary>
    public TestClient NewClient() => new(BaseUrl);

    /// <summary>Makes a user with a verified email address and these roles, and signs them in to both the API and the pages.</summary>
    public async Task<TestClient> SignInNewUserAsync(params string[] roles)
    {
        var email = $"user-{Guid.NewGuid():N}@example.test";
        var made = await SendAsync(new CreateUser(email, Password: Password, Roles: roles));
        if (made.Error is { } error) throw new InvalidOperationException($"The user could not be made: {error.Code}. {error.Message}");

        var client = await SignInAsync(new TestUser(made.Value.Id, email, Password));
        client.Cookies[Services.GetRequiredService<SessionCookies>().Name] = client.Bearer!;
        return client;
    }

    /// <summary>Registers a user through the JSON API, and leaves the email address unverified.</summary>
    public async Task<TestUser> RegisterAsync(string email = "mira@example.test", string password = Password)
    {
        var reply = await NewClient().PostAsync("v1/users", new { email, password });
        return new TestUser(reply.ShouldBe(201)["id"], email, password);
    }

    /// <summary>Registers a user, and follows the mailed link.</summary>
    public async Task<TestUser> RegisterVerifiedAsync(string email = "mira@example.test")
    {
        var user = await RegisterAsync(email);
        var mail = await Mail.NextAsync(email, "Verify");
        (await NewClient().PostAsync("v1/email-verifications/complete", new { token = mail.Token })).ShouldBe(204);
        return user;
    }

    /// <summary>A client that holds a new session of the user as a bearer token.</summary>
    public async Task<TestClient> SignInAsync(TestUser user)
    {
        var client = new TestClient(BaseUrl) { User = user };
        client.Bearer = (await client.SignInAsync(user.Email, user.Password)).ShouldBe(201)["token"];
        return client;
    }

    /// <summary>Sends a command with an administrator's rights, as the command line does.</summary>
    public Task<TResult> SendAsync<TResult>(IRequest<TResult> command) where TResult : Result => OperatorScope.SendAsync(Services, command, default);

    /// <summary>Stops the server and keeps its database, for another to start on.</summary>
    public async Task StopAsync()
    {
        if (_isStopped) return;
        _isStopped = true;
        await _app.StopAsync();
        await _app.DisposeAsync();
    }

    /// <summary>Stops the server, and drops the database if it made it.</summary>
    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        if (_ownsDatabase) await Database.DisposeAsync();
    }

    internal static Task<TestAuthServer> StartAsync(Engine engine, Action<IServiceCollection>? extend, params string[] settings) =>
        StartAsync(new TestServerOptions { Engine = engine, Services = extend, Settings = settings });

    internal static Task<TestAuthServer> StartAsync(TestDatabase database, params string[] settings) =>
        StartAsync(database, new TestClock(), new TestServerOptions { Settings = settings });

    internal static async Task<TestAuthServer> StartAsync(TestDatabase database, TestClock clock, TestServerOptions options)
    {
        var server = new TestAuthServer(database, clock, options);
        try
        {
            await AuthServer.StartAsync(server._app);
            return server;
        }
        catch
        {
            await server._app.DisposeAsync();
            throw;
        }
    }

    internal static string[] DefaultSettings(TestDatabase database) =>
    [
        "ASPNETCORE_URLS=http://127.0.0.1:0", $"DATABASE_URL={database.Url}", $"AUTH_SECRET={Secret}",
        $"Auth__DataDirectory={database.Folder}", "Auth__Passwords__BcryptCost=4",
    ];

    private static IConfigurationRoot Configure(string[] settings)
    {
        Dictionary<string, string?> values = new(StringComparer.OrdinalIgnoreCase);
        foreach (var setting in settings)
        {
            var (name, value) = setting.Split('=', 2) is [var left, var right] ? (left, right) : throw new ArgumentException("Write each setting as NAME=value.");
            values[name.Replace("__", ":")] = value;
        }

        return new ConfigurationBuilder().AddInMemoryCollection(values.Where(value => value.Value != "")).Build();
    }
}
