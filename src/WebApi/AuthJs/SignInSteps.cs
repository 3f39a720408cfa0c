using Auth.Application.Passwords;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Methods;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;
using MediatR;

namespace Auth.WebApi.AuthJs;

/// <summary>The pages whose forms end in a session.</summary>
public static class SignInSteps
{
    private const string SecondFactor = "second-factor";

    /// <summary>A form in a section of <see cref="SecondFactorPage"/>, whose command answers the challenge.</summary>
    public static void SecondStep<TCommand>(this PageRoutes pages, string route) where TCommand : ISignInCommand =>
        pages.Form<TCommand>(route, pages[SecondFactor], Finish);

    /// <summary>A form on a page of its own, whose command is the first step of a sign-in.</summary>
    public static void FirstStep<TCommand>(this PageRoutes pages, string route, Page onError) where TCommand : ISignInCommand => pages.FormAsync<TCommand>(
        route, onError, (outcome, post) => post.Http.RequestServices.GetRequiredService<BrowserSignIn>().ContinueAsync(post, (SignInOutcome)outcome!));

    internal static void MapSignInSteps(this PageRoutes pages)
    {
        pages.FormAsync<RegisterUser>("signup", pages.Add<SignUpPage>("signup"), SignInNewUserAsync);

        var step = pages.Add(SecondFactor, ShowStepAsync);
        pages.SecondStep<CompleteSecondFactor>(SecondFactor);
        pages.Form<BeginCompulsoryTotp>("second-factor/totp", step, TotpPage.For("second-factor/totp/confirm"));
        pages.Form<CompleteSecondFactor>("second-factor/totp/confirm", TotpPage.Again("second-factor/totp/confirm", otherwise: step), Finish);
    }

    private static async Task<IResult> SignInNewUserAsync(object? registration, PostedForm post)
    {
        post.Http.RequestServices.GetRequiredService<CallbackUrls>().Keep(post.Http, post.CallbackUrl);
        if (registration is not Registration { User: { } user }) return new PageResult<MessagePage>(Message.CheckMail("a link to finish signing up"));

        var signIn = new SignInWithCredentials(user.Email ?? user.Username!, post.Form["password"]);
        return await post.Http.RequestServices.GetRequiredService<BrowserSignIn>().SendAsync(post, signIn, SignInProvider.Credentials);
    }

    private static async Task<IResult> ShowStepAsync(HttpContext http, Error? error, Fields? form)
    {
        var challenge = http.RequestServices.GetRequiredService<ChallengeCookie>().Find(http.Request) ?? "";
        var factors = await http.RequestServices.GetRequiredService<ISender>().Send(new InspectChallenge(challenge), http.RequestAborted);
        return factors.Error is null
            ? new PageResult<SecondFactorPage>(SecondFactorPage.Facts.Of(challenge, factors.Value)) { Error = error, Form = form }
            : new PageResult<MessagePage>(new Message("Sign in again", SecondFactorErrors.InvalidChallenge.Message)) { Status = StatusCodes.Status400BadRequest };
    }

    private static IResult Finish(object? started, PostedForm post) =>
        post.Http.RequestServices.GetRequiredService<BrowserSignIn>().Finish(post, (SessionStarted)started!);
}
