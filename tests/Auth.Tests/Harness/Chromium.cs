using Auth.Tests.Harness;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Auth.Tests.Harness;

/// <summary>One real Chromium for the whole run: the program in <c>TEST_CHROMIUM</c>, else one on the path.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string? Executable = Environment.GetEnvironmentVariable("TEST_CHROMIUM") is { Length: > 0 } given
        ? given
        : Programs.Find("chromium", "chromium-browser", "google-chrome");

    private static readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> Shared = new(LaunchAsync);

    /// <summary>A browser with cookies of its own, as another person or another device has.</summary>
    /// <param name="baseUrl">What relative paths are opened against.</param>
    public static async Task<BrowserUser> NewUserAsync(string baseUrl, BrowserNewContextOptions? options = null)
    {
        Machine.Require(Executable is not null, "Chromium, on the path or in TEST_CHROMIUM");
        options ??= new();
        options.BaseURL = $"{baseUrl}/";
        var context = await (await Shared.Value).Browser.NewContextAsync(options);
        context.SetDefaultTimeout(60_000);
        return new BrowserUser(await context.NewPageAsync());
    }

    public async ValueTask DisposeAsync()
    {
        if (!Shared.IsValueCreated || !Shared.Value.IsCompletedSuccessfully) return;

        var (driver, browser) = await Shared.Value;
        await browser.DisposeAsync();
        driver.Dispose();
    }

    private static async Task<(IPlaywright, IBrowser)> LaunchAsync()
    {
        Assertions.SetDefaultExpectTimeout(30_000);
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Executable,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--no-proxy-server", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
            ],
        }));
    }
}
