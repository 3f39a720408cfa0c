using System.Security.Cryptography;
using System.Text;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.Breaches;

#pragma warning disable CA5350 // The protocol names SHA-1.
public class BreachTests
{
    private const string Leaked = "größe velvet compass 19";

    [Fact]
    public async Task A_breached_password_is_refused_wherever_one_is_set_and_only_its_prefix_leaves()
    {
        await using var service = await FakeSystem.StartAsync(Range);
        await using var server = await StartAsync(service);
        var mira = await server.RegisterVerifiedAsync();
        var (session, admin) = (await server.SignInAsync(mira), await server.SignInNewUserAsync("admin"));

        Reply[] replies =
        [
            await server.NewClient().PostAsync("v1/users", new { username = "ann", password = Leaked.Normalize(NormalizationForm.FormD) }),
            await session.PutAsync("v1/me/password", new { currentPassword = mira.Password, newPassword = Leaked }),
            await server.SpendAsync("password-resets", (await server.MailResetAsync(mira.Email)).Token, Leaked),
            await admin.PutAsync($"v1/admin/users/{mira.Id}/password", new { newPassword = Leaked }),
        ];

        replies.Should().OnlyContain(reply => reply.Status == 400 && reply.Text.Contains("data breach"));
        service.Received.Select(request => request.Path).Distinct().Should().BeEquivalentTo($"/range/{Sha1(Leaked)[..5]}", $"/range/{Sha1(mira.Password)[..5]}");
        service.Received.Should().OnlyContain(request => request.Headers["add-padding"] == "true" && request.Body == "");
    }

    [Fact]
    public async Task In_an_outage_the_built_in_list_decides_and_the_log_says_so()
    {
        await using var service = await FakeSystem.StartAsync(Range);
        await using var server = await StartAsync(service, "Auth__BreachedPasswords__Timeout=00:00:01");
        IResult[] failures = [Results.StatusCode(503), Results.Text("<h1>Sign in to the network</h1>"), FakeSystem.Silence];

        foreach (var (index, failure) in failures.Index())
        {
            service.Answer = _ => failure;
            (await server.NewClient().PostAsync("v1/users", new { username = $"ann{index}", password = Leaked })).ShouldBe(201);
            (await server.NewClient().PostAsync("v1/users", new { username = "bo", password = "password1" })).ShouldFailWith(400, "validation_failed");
        }

        server.Log.Text.Split("only against the built-in list").Should().HaveCount(failures.Length + 1);
        server.Log.Text.Should().NotContain(Sha1(Leaked)[..5]);
    }

    private static Task<TestAuthServer> StartAsync(FakeSystem service, params string[] settings) =>
        TestAuthServer.StartAsync(Engine.Sqlite, ["Auth__BreachedPasswords__Enabled=true", $"Auth__BreachedPasswords__Url={service.Url}/range/", "Auth__BreachedPasswords__Timeout=00:00:30", .. settings]);

    /// <summary>As the service's manual has it: a user agent is required, lines end in CRLF, and padding has a count of zero. Here it pads with a real suffix.</summary>
    private static IResult Range(ReceivedPost request) => request.Headers.ContainsKey("user-agent")
        ? Results.Text($"{Sha1(TestAuthServer.Password)[5..]}:0\r\n{Sha1(Leaked)[5..]}:{(request.Path.EndsWith(Sha1(Leaked)[..5], StringComparison.Ordinal) ? 10 : 0)}")
        : Results.StatusCode(403);

    private static string Sha1(string password) => Convert.ToHexString(SHA1.HashData(Encoding.UTF8.GetBytes(password)));
}
