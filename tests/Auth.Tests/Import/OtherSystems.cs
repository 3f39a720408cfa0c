using System.Text.Json.Nodes;
using Auth.Infrastructure.Import;

namespace Auth.Tests.Import;

/// <summary>The files of other products, and the outcomes that they should have.</summary>
internal static class OtherSystems
{
    public static string Folder(string system) => Imports.Fixture(Path.Combine("exports", system));

    public static JsonNode Expected(string system) => Imports.ReadFixture(Path.Combine("exports", "expected.json"))["sources"]![system]!;

    public static Task<TestAuthServer> StartAsync(Engine engine, string system) =>
        TestAuthServer.StartAsync(engine, $"Auth__Passwords__LegacyPepper={Expected(system)["settings"]!["pepper"]}", "Auth__Throttling__Enabled=false");

    public static ImportOptions OptionsFor(this TestAuthServer server, string system) =>
        new(Folder(system)) { SettingsPath = server.Database.Save(Expected(system)["settings"]!.ToJsonString()) };

    /// <summary>The password alone must not be enough for a user with an authenticator app.</summary>
    public static async Task<string> WhoSignsInAsync(this TestAuthServer server, string login, string password, string? totp)
    {
        if (totp is null) return await server.WhoSignsInAsync(login, password);

        var client = server.NewClient();
        var first = await client.SignInAsync(login, password);
        first.ShouldFailWith(401, "second_factor_required");
        server.Clock.Advance(TimeSpan.FromSeconds(30));
        return (await client.PostAsync("v1/sessions/second-factor", new { challenge = first["challenge"], code = server.CodeFor(totp) })).ShouldBe(201)["user.id"];
    }
}
