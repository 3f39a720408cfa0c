namespace Auth.Tests.Links;

/// <summary>Asks for each kind of link through the JSON API, and returns the mail that holds it.</summary>
internal static class LinkSteps
{
    public const string NewPassword = "quiet harbour lantern 77";

    public static Task<ReceivedMail> MailVerificationAsync(this TestAuthServer server, string email) => server.AskAsync("v1/email-verifications", email, "Verify");

    public static Task<ReceivedMail> MailResetAsync(this TestAuthServer server, string email) => server.AskAsync("v1/password-resets", email, "Reset");

    public static Task<ReceivedMail> MailMagicLinkAsync(this TestAuthServer server, string email) => server.AskAsync("v1/magic-links", email, "Sign in to");

    public static async Task<ReceivedMail> MailEmailChangeAsync(this TestAuthServer server, TestClient signedIn, string newEmail)
    {
        (await signedIn.PutAsync("v1/me/email", new { newEmail })).ShouldBe(202);
        return await server.Mail.NextAsync(newEmail, "Confirm your new");
    }

    /// <param name="kind">The collection that the link belongs to, such as <c>password-resets</c>.</param>
    public static Task<Reply> SpendAsync(this TestAuthServer server, string kind, string token, string newPassword = NewPassword) =>
        server.NewClient().PostAsync($"v1/{kind}/complete", new { token, newPassword });

    private static async Task<ReceivedMail> AskAsync(this TestAuthServer server, string route, string email, string subject)
    {
        (await server.NewClient().PostAsync(route, new { email })).ShouldBe(202);
        return await server.Mail.NextAsync(email, subject);
    }
}
