using System.Text.RegularExpressions;

namespace Auth.Tests.EmailCodes;

internal sealed record MailedCode(string Request, string EmailCode);

internal static class CodeSteps
{
    public static readonly string[] Settings = ["Auth__EmailCodes__SignIn=true", "Auth__EmailCodes__Verification=true", "Auth__EmailCodes__SecondFactor=true"];

    public static async Task<string> NextCodeAsync(this TestAuthServer server, string email, string subject = "Your code") =>
        Regex.Match((await server.Mail.NextAsync(email, subject)).Text, @"^\d{8}(?=\s)", RegexOptions.Multiline).Value;

    public static async Task<MailedCode> MailCodeAsync(this TestAuthServer server, string email, string route = "v1/email-codes") =>
        new((await server.NewClient().PostAsync(route, new { email })).ShouldBe(202)["request"], await server.NextCodeAsync(email));

    public static async Task<object> MailStepCodeAsync(this TestAuthServer server, string challenge, string email)
    {
        (await server.NewClient().PostAsync("v1/sessions/second-factor/email/code", new { challenge })).ShouldBe(202);
        return new { challenge, emailCode = await server.NextCodeAsync(email, "finish signing in") };
    }
}
