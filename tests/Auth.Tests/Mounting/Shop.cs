using System.Collections.Concurrent;
using System.Security.Claims;
using System.Text.Json;
using Auth.Application.Admin;
using Auth.Hosting;
using Auth.Tests.Modules.Shelves;
using Auth.WebApi.Modules;
using FluentValidation;
using MediatR;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Auth.Tests.Mounting;

/// <summary>An application with its own MediatR, validators, database context, JSON options, error handling and home page.</summary>
internal sealed class Shop(WebApplication app, CapturedLog log, TestClock clock) : IAsyncDisposable
{
    public WebApplication App => app;

    public CapturedLog Log => log;

    public TestClock Clock => clock;

    public string Origin => app.Urls.First();

    /// <summary>The requests that the shop's own behaviour has seen.</summary>
    public ConcurrentQueue<string> Seen => app.Services.GetRequiredService<ConcurrentQueue<string>>();

    public static async Task<Shop> StartAsync(TestDatabase database, Action<WebApplicationBuilder>? configure = null, IAuthModule? module = null)
    {
        var (builder, log, clock) = (WebApplication.CreateBuilder(new WebApplicationOptions { EnvironmentName = "Development" }), new CapturedLog(), new TestClock());
        builder.Configuration.Sources.Clear();
        builder.Configuration.AddCommandLine([.. TestAuthServer.DefaultSettings(database).Select(setting => setting.Replace("__", ":")), "Auth:Shop:Key=1"]);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders().AddProvider(log);

        builder.AddAuthServer(module ?? new ShelvesModule());

        builder.Services
            .AddSingleton<TimeProvider>(clock)
            .AddSingleton<ConcurrentQueue<string>>()
            .AddTransient<IRequestHandler<CountOrders, int>, CountOrdersHandler>()
            .AddMediatR(mediator => mediator.RegisterServicesFromAssemblyContaining<ShelvesModule>().AddOpenBehavior(typeof(Watch<,>)))
            .AddValidatorsFromAssemblyContaining<ShelvesModule>(includeInternalTypes: true)
            .AddDbContext<ShopContext>(options => _ = database.Engine == Engine.Sqlite ? options.UseSqlite($"Data Source={database.Url};Pooling=false") : options.UseNpgsql(database.Url))
            .ConfigureHttpJsonOptions(json => json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper);
        configure?.Invoke(builder);

        var app = builder.Build();
        try
        {
            app.UseExceptionHandler(failed => failed.Run(http => http.Response.WriteAsync("The shop is sorry.")));
            if (app.Services.GetService<IOutputCacheStore>() is not null) app.UseOutputCache();
            app.MapAuthServer();
            MapOwnRoutes(app);
            await app.StartAsync();
            return new Shop(app, log, clock);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    public TestClient NewClient() => new($"{Origin}/api/auth");

    /// <summary>A browser that has signed in on the server's form.</summary>
    public async Task<TestClient> SignInNewUserAsync(params string[] roles)
    {
        var email = $"{Guid.NewGuid():N}@example.test";
        var made = await app.Services.GetRequiredService<AuthCommands>().SendAsOperatorAsync(new CreateUser(email, Password: TestAuthServer.Password, Roles: roles));
        var browser = new TestClient($"{Origin}/api/auth") { User = new(made.Value.Id, email, TestAuthServer.Password) };
        (await browser.SignInByFormAsync(browser.User)).ShouldBe(302);
        return browser;
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static void MapOwnRoutes(WebApplication app)
    {
        static object Who(ClaimsPrincipal user) => new { UserId = user.FindFirstValue(ClaimTypes.NameIdentifier), user.Identity!.Name };

        app.MapGet("/", () => "The shop");
        app.MapGet("/broken", string () => throw new InvalidOperationException("Out of stock."));
        app.MapGet("/orders", async (ISender sender) => new { OrderCount = await sender.Send(new CountOrders()) });
        app.MapGet("/me", Who).RequireAuthorization();
        app.MapGet("/staff", Who).RequireAuthorization(new AuthorizeAttribute { Roles = "staff" });
        app.MapGet("/customer", Who).RequireAuthorization(new AuthorizeAttribute { AuthenticationSchemes = AuthServerDefaults.AuthenticationScheme });
        app.MapGet("/till", () => Results.SignIn(new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, "The till")], "own"))));
        app.MapPost("/leave", () => Results.SignOut());
        app.MapPost("/ban/{id}", async (string id, HttpContext http, AuthCommands auth) => (await auth.SendAsync(http, new BanUser(id))).Error?.Code ?? "done");
    }

    internal sealed class ShopContext(DbContextOptions<ShopContext> options) : DbContext(options);

    [DbContext(typeof(ShopContext)), Migration("20300101000000_Orders")]
    internal sealed class Orders : Migration
    {
        protected override void Up(MigrationBuilder migration) => migration.Sql("CREATE TABLE orders (id int); INSERT INTO orders VALUES (1);");
    }

    private sealed record CountOrders : IRequest<int>;

    private sealed class CountOrdersHandler(ShopContext db) : IRequestHandler<CountOrders, int>
    {
        public async Task<int> Handle(CountOrders query, CancellationToken ct) => (await db.Database.SqlQuery<int>($"SELECT id FROM orders").ToListAsync(ct)).Count;
    }

    private sealed class Watch<TRequest, TResult>(ConcurrentQueue<string> seen) : IPipelineBehavior<TRequest, TResult>
        where TRequest : notnull
    {
        public Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken ct)
        {
            seen.Enqueue(typeof(TRequest).Name);
            return next(ct);
        }
    }
}
