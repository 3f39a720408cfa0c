using Auth.Tests.Harness;

namespace Auth.Tests.Credentials;

internal static class ProviderSteps
{
    public static Task<Reply> SignInWithAsync(this TestAuthServer server, string provider, string username = "mira", string password = TestAuthServer.Password, string? domain = null) =>
        server.NewClient().PostAsync($"v1/sessions/providers/{provider}", new { fields = new { username, password, domain } });

    public static Task<string> VerifyAsync(this ReceivedPost post) => NodeScript.RunAsync(
        "verify-webhook.js", FakeSystem.Secret, post.Headers["webhook-id"], post.Headers["webhook-timestamp"], post.Headers["webhook-signature"], post.Body);
}
