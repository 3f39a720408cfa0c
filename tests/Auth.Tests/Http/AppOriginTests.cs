using Auth.Tests.Harness;

namespace Auth.Tests.Http;

/// <summary>Installed applications have origins that are no web addresses.</summary>
public class AppOriginTests
{
    [Theory, InlineData("capacitor://localhost"), InlineData("tauri://localhost"), InlineData("chrome-extension://abcdefghijklmnop")]
    public async Task A_listed_application_may_call_and_its_neighbour_may_not(string origin)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Origins__Cors={origin}");
        var (mira, app) = (await server.RegisterAsync(), server.NewClient());

        app.Headers["Origin"] = origin;
        (await app.SignInAsync(mira.Email, mira.Password)).ShouldBe(201).Header("Access-Control-Allow-Origin").Should().Be(origin);
        app.Headers["Origin"] = $"{origin}.other";
        (await app.SignInAsync(mira.Email, mira.Password)).ShouldFailWith(403, "cross_site_request");
    }

    [Fact]
    public async Task A_listed_Android_application_uses_passkeys_and_one_with_another_key_does_not()
    {
        const string Listed = "android:apk-key-hash:Sb3vXq-9mZ_1aT0kLrYcP7hNw2EoJd5UgFi8BxVtQ4A";
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Passkeys__Origins={Listed}");
        var key = new SoftwareKey(Listed);

        (await key.EnrolAsync(await server.SignInAsync(await server.RegisterAsync()))).ShouldBe(201);

        (await key.SignInAsync(server.NewClient())).ShouldBe(201);
        (await (key with { Origin = Listed.Replace("Sb3", "Tc4") }).SignInAsync(server.NewClient())).ShouldFailWith(401, "invalid_passkey");
    }
}
