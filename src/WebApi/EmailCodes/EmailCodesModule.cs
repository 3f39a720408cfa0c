using Auth.Application.EmailCodes;
using Auth.Application.SignIn;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Auth.Infrastructure.EmailCodes;
using Auth.WebApi.Api;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Methods;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.SelfService;
using Auth.WebApi.Pages.Visitor;

namespace Auth.WebApi.EmailCodes;

/// <summary>Short codes by mail: to sign in, to verify an email address, and as a second factor.</summary>
internal sealed class EmailCodesModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Settings<EmailCodeSettings>("EmailCodes")
        .Services(services => services.AddScoped<MailedCodes>().AddScoped<EmailFactors>().AddScoped<IMethodListing, EmailFactors>())
        .Tables<EmailCodeTables>()
        .SignInMethod<EmailCodeMethod>()
        .SignInFlow<EmailCodeFlow, EmailCodeForm>(provider => provider == EmailCodeMethod.Provider)
        .SignInErrors(EmailCodeErrors.Invalid)
        .SecondFactor<EmailFactors>()
        .Section<AccountPage, VerifyByCodeSection>()
        .Section<ResendVerificationPage, VerifyByCodeSection>()
        .Section<SecurityPage, EmailFactorSection>()
        .Section<SecondFactorPage, EmailStepSection>()
        .Api(MapApi)
        .Pages(MapPages);

    private static void MapApi(CommandRoutes api)
    {
        api.Post<RequestSignInCode>("email-codes", "Mail a code that signs in", 202).Fails(EmailCodeErrors.Disabled);
        api.SignIn<SignInWithEmailCode>("email-codes/complete", "Sign in with an emailed code")
            .Fails(EmailCodeErrors.Disabled, EmailCodeErrors.Invalid, UserErrors.EmailTaken, UserErrors.RegistrationDisabled);

        api.Post<RequestVerificationCode>("email-verifications/code", "Mail a code that verifies an email address", 202).Fails(EmailCodeErrors.Disabled);
        api.Post<VerifyEmailWithCode>("email-verifications/code/complete", "Verify an email address with a code")
            .Fails(EmailCodeErrors.Disabled, EmailCodeErrors.Invalid, Throttle.Exceeded);

        api.Post<AddEmailFactor>("me/email-factor", "Turn emailed codes on as a second factor", 201)
            .Fails(EmailCodeErrors.Disabled, EmailCodeErrors.NeedsVerifiedEmail, EmailCodeErrors.NeedsPassword);
        api.Delete<RemoveEmailFactor>("me/email-factor", "Turn emailed codes off").Fails(SecondFactorErrors.NotEnrolled, SecondFactorErrors.Compulsory);

        Error[] ofTheStep = [SecondFactorErrors.InvalidChallenge, SecondFactorErrors.NotEnrolled, EmailCodeErrors.MailboxUsed, Throttle.Exceeded];
        api.Post<MailSecondFactorCode>("sessions/second-factor/email/code", "Mail a code that finishes a sign-in", 202).Fails(ofTheStep);
        api.SignIn<CompleteEmailFactor>("sessions/second-factor/email", "Finish a sign-in with an emailed code").Fails([.. ofTheStep, EmailCodeErrors.Invalid]);
    }

    private static void MapPages(PageRoutes pages)
    {
        pages.FirstStep<SignInWithEmailCode>(EmailCodeFlow.Route, pages.Add(EmailCodeFlow.Route, (http, error, form) =>
            Task.FromResult(CodePage.For(EmailCodeFlow.Route, "signin", EmailCodeFlow.RequestIn(http), error, form))));

        const string Verify = "verify-code/complete";
        pages.Form<RequestVerificationCode>("verify-code", pages.Add<VerifyByCodePage>("verify-code"), (sent, _) => CodePage.For(Verify, "verify-code", ((EmailCodeRequest)sent!).Request));
        pages.Form<VerifyEmailWithCode>(
            Verify,
            (_, error, form) => Task.FromResult(CodePage.For(Verify, "verify-code", form?.Find("request"), error, form)),
            (_, _) => new PageResult<MessagePage>(new Message("Your email address is verified", "Thank you. There is nothing more to do.", "Continue", "account")));

        var security = pages[MethodPages.Security];
        pages.Form<AddEmailFactor>("account/email-factor", security, (added, post) => MethodPages.Added((added as AddedEmailFactor)?.RecoveryCodes, post));
        pages.Form<RemoveEmailFactor>("account/email-factor/remove", security, then: MethodPages.Security, notice: "removed");

        pages.Form<MailSecondFactorCode>("second-factor/email/code", pages["second-factor"], then: "second-factor", notice: "code");
        pages.SecondStep<CompleteEmailFactor>("second-factor/email");
    }
}
