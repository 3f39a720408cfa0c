using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Auth.Tests.Harness;

/// <summary>
/// A person at a browser, who finds things by their labels. Disposing it fails the test if a page broke its
/// content security policy, threw in a script or asked for anything beyond loopback.
/// </summary>
public sealed class BrowserUser : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _faults = new();

    internal BrowserUser(IPage page)
    {
        Page = page;
        page.Context.WebError += (_, error) => _faults.Enqueue($"Script error: {error.Error}");
        page.Context.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy")) _faults.Enqueue(message.Text);
        };
        page.Context.Request += (_, request) =>
        {
            if (request.Url.StartsWith("http", StringComparison.Ordinal) && !new Uri(request.Url).IsLoopback) _faults.Enqueue($"Left loopback: {request.Url}");
        };
    }

    public IPage Page { get; }

    public Task OpenAsync(string pathOrUrl) => Page.GotoAsync(pathOrUrl);

    public Task FillAsync(string label, string text) => Page.GetByLabel(label, new() { Exact = true }).FillAsync(text);

    public Task PressAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public Task FollowAsync(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();

    /// <summary>Waits for the page with this heading.</summary>
    public Task ShouldBeOnAsync(string heading) => Assertions.Expect(Page.Locator("h1")).ToHaveTextAsync(heading);

    public Task ShouldSeeAsync(string text) => Assertions.Expect(Page.Locator("body")).ToContainTextAsync(text, new() { UseInnerText = true });

    /// <summary>Asks the page itself, since <c>WaitForLoadStateAsync</c> can miss an event that fires while it subscribes.</summary>
    public Task LoadedAsync() => Programs.UntilAsync(async () =>
    {
        try
        {
            return await Page.EvaluateAsync<bool>("document.readyState === 'complete'");
        }
        catch (PlaywrightException left) when (left.Message.Contains("context was destroyed"))
        {
            return false;
        }
    }, "the page to load");

    /// <summary>Fills in and sends the password form of the sign-in page that is open.</summary>
    public async Task SignInAsync(TestUser user)
    {
        await FillAsync("Email or username", user.Email);
        await FillAsync("Password", user.Password);
        await PressAsync("Sign in");
    }

    /// <summary>
    /// Runs axe on the open page, light at desktop width and dark at phone width, and fails on any violation or sideways scrolling.
    /// With <c>TEST_SCREENSHOTS</c> set to a folder, also saves there how the page looks.
    /// </summary>
    public async Task ShouldBeAccessibleAsync()
    {
        await LoadedAsync();
        if (Environment.GetEnvironmentVariable("TEST_SCREENSHOTS") is { Length: > 0 } folder) await SaveScreenshotsAsync(folder);

        foreach (var (scheme, width) in new[] { (ColorScheme.Dark, 360), (ColorScheme.Light, 1100) })
        {
            await ShowAsync(scheme, width);
            var violations = (await Page.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {rule.Help}: {node.Html}"));
            string.Join('\n', violations).Should().BeEmpty("{0} must pass axe in {1}", Page.Url, scheme);
            (await Page.EvaluateAsync<int>("document.documentElement.scrollWidth")).Should().BeLessThanOrEqualTo(width, "{0} must fit the screen", Page.Url);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.DisposeAsync();
        string.Join('\n', _faults).Should().BeEmpty();
    }

    private async Task SaveScreenshotsAsync(string folder)
    {
        var name = $"{Regex.Replace(await Page.TitleAsync(), @"\W+", "-")}-{DateTime.UtcNow:HHmmssfff}";
        foreach (var scheme in new[] { ColorScheme.Light, ColorScheme.Dark })
        {
            foreach (var width in new[] { 360, 1100 })
            {
                await ShowAsync(scheme, width);

                // Hiding the caret would add a style, which the content security policy forbids.
                await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{scheme}-{width}.png"), FullPage = true, Caret = ScreenshotCaret.Initial });
            }
        }
    }

    private async Task ShowAsync(ColorScheme scheme, int width)
    {
        await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await Page.SetViewportSizeAsync(width, 720);
    }
}
