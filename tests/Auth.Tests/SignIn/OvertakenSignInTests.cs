using Auth.Application.Hooks;
using Auth.Tests.Admin;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.SignIn;

/// <summary>A hook runs after every check and before the session is stored, so a change made in one overtakes the sign-in.</summary>
public class OvertakenSignInTests
{
    [Theory, OnBothDatabases]
    public async Task A_reset_a_ban_a_new_factor_or_a_deletion_that_commits_first_is_not_followed_by_a_session(Engine engine)
    {
        var hook = new Interruption();
        await using var server = await TestAuthServer.StartAsync(engine, services => services.AddSingleton<ISignInHook>(hook), "Auth__Hooks__Timeout=00:00:15");
        var admin = await server.SignInAdminAsync();
        (Func<TestUser, Task> Change, string Code)[] races =
        [
            (async user => await server.SpendAsync("password-resets", (await server.MailResetAsync(user.Email)).Token), "invalid_credentials"),
            (user => admin.PostAsync($"v1/admin/users/{user.Id}/ban"), "user_banned"),
            (user => AuthenticatorApp.EnrolAsync(server, user), "second_factor_required"),
            (user => admin.DeleteAsync($"v1/admin/users/{user.Id}"), "invalid_credentials"),
        ];

        foreach (var (index, (change, code)) in races.Index())
        {
            var user = await server.RegisterAsync($"user{index}@example.test");
            hook.Next = () => change(user);

            var reply = await server.NewClient().SignInAsync(user.Email, user.Password);

            reply["code"].Should().Be(code);
            (await server.Database.CountAsync($"auth_sessions WHERE user_id = '{user.Id}'")).Should().Be(code == "second_factor_required" ? 1 : 0, "only the enrolment has one");
        }
    }

    private sealed class Interruption : ISignInHook
    {
        public Func<Task>? Next { get; set; }

        public async Task<SignInVerdict> BeforeSignInAsync(SignInFacts signIn, CancellationToken ct)
        {
            (var change, Next) = (Next, null);
            if (change is not null) await change();
            return new SignInVerdict(Allow: true);
        }
    }
}
