using Auth.Application.Emails;
using Auth.Application.Passwords;
using Auth.Application.Sessions;
using Auth.Domain.Tokens;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.Pages.Visitor;

/// <summary>The pages for people who are not signed in, beyond those of Auth.js's protocol.</summary>
internal static class VisitorPages
{
    public static void MapVisitorPages(this PageRoutes pages)
    {
        pages.Form<RequestPasswordReset>("forgot-password", pages.Add<ForgotPasswordPage>("forgot-password"),
            (_, _) => Say(Message.CheckMail("a link to reset your password")));
        pages.Form<CompletePasswordReset>("reset-password", pages.Add("reset-password", LinkPage.For<ResetPasswordPage>(TokenPurpose.ResetPassword)),
            (outcome, _) => Say(new Message(
                "Your password is changed", outcome is ResetOutcome { Reclaimed: true } ? Message.Reclaimed : "Every device is signed out.", "Sign in")));

        pages.Form<RequestEmailVerification>("resend-verification", pages.Add<ResendVerificationPage>("resend-verification"),
            (_, _) => Say(Message.CheckMail("a verification link")));

        var verify = pages.Add("verify-email", LinkPage.For<VerifyEmailPage>(TokenPurpose.VerifyEmail));
        pages.FormAsync<CompleteEmailVerification>("verify-email", verify, (_, post) => LeadOnAsync(post));
        pages.Form<DisownRegistration>("verify-email/disown", verify, (_, _) => Say(new Message(
            "That sign-up is undone",
            "Whoever signed up with your email address can no longer use that account. If you want it for yourself, choose a password.",
            "Choose a password",
            "forgot-password")));

        pages.Form<CompleteEmailChange>("confirm-email", pages.Add("confirm-email", LinkPage.For<ConfirmEmailPage>(TokenPurpose.ChangeEmail)),
            (_, _) => Say(new Message("Your email address has been changed", "Use the new one to sign in from now on.", "Continue", "account")));
    }

    private static PageResult<MessagePage> Say(Message message) => new(message);

    /// <summary>Either way ends where the user was going when they signed up.</summary>
    private static async Task<IResult> LeadOnAsync(PostedForm post) =>
        Say(await post.Http.RequestServices.GetRequiredService<CurrentSession>().FindAsync(post.Http.RequestAborted) is null
            ? new Message("Your email address is verified", "Thank you. You can sign in now.", "Sign in")
            : new Message("Your email address is verified", "Thank you. There is nothing more to do.", "Continue") { Destination = post.CallbackUrl });
}
