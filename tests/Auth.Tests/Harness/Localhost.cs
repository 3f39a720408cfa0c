namespace Auth.Tests.Harness;

/// <summary>A server under the name <c>localhost</c>. Browsers refuse passkeys on an IP address, and take <c>127.0.0.1</c> for another site.</summary>
public static class Localhost
{
    public static string[] Settings()
    {
        var port = Programs.FreePort();
        return [$"ASPNETCORE_URLS=http://127.0.0.1:{port}", $"AUTH_URL=http://localhost:{port}/api/auth"];
    }

    public static Task<BrowserUser> NewUserAsync(TestAuthServer server) => Chromium.NewUserAsync(server.BaseUrl.Replace("127.0.0.1", "localhost"));
}
