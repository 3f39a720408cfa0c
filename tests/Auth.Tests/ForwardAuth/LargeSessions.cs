using System.Text.Json.Nodes;
using Auth.Application.Hooks;
using Auth.Tests.Admin;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.ForwardAuth;

/// <summary>Sessions of the <c>jwt</c> strategy, up to every limit that the manual states.</summary>
internal static class LargeSessions
{
    public const int MostClaims = 4096;

    public static readonly string[] MostRoles = [.. Enumerable.Range(10, 20).Select(number => $"{number}".PadRight(64, 'r'))];

    // Each of these characters takes nine in a header.
    public static readonly string LongestName = new('語', 200);
    public static readonly string LongestUsername = new('語', 64);
    public static readonly string LongestEmail =
        $"{new string('語', 64)}@{string.Join('.', Enumerable.Repeat(new string('語', 15), 11))}.{new string('語', 8)}.test";

    public static SiteOptions Jwt(int claimsLength, params string[] settings) => new()
    {
        Settings = ["Auth__Session__Strategy=jwt", .. settings],
        Extend = services => services.AddSingleton<ISignInHook>(new ClaimsHook(claimsLength)),
    };

    public static async Task<TestUser> RegisterLargestUserAsync(this TestAuthServer server)
    {
        var profile = new { email = LongestEmail, username = LongestUsername, name = LongestName, password = TestAuthServer.Password };
        var id = (await server.NewClient().PostAsync("v1/users", profile)).ShouldBe(201)["id"];
        var user = new TestUser(id, LongestEmail, TestAuthServer.Password);
        await (await server.SignInAdminAsync()).SetRolesAsync(user, MostRoles);
        return user;
    }

    private sealed class ClaimsHook(int length) : ISignInHook
    {
        public Task<SignInVerdict> BeforeSignInAsync(SignInFacts facts, CancellationToken ct)
        {
            var notes = new string('n', length - """{"notes":""}""".Length);
            return Task.FromResult(new SignInVerdict(Allow: true, Claims: new JsonObject { ["notes"] = notes }));
        }
    }
}
