using Auth.Application.Access;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Methods;
using MediatR;

namespace Auth.Tests.Modules.Pins;

/// <summary>A way to sign in and a second factor that are fit for tests only: the user's id alone, and a PIN that everyone shares.</summary>
public sealed class PinsModule : IAuthModule
{
    public const string Pin = "4711";

    /// <summary>Users with this name have the PIN as their second factor.</summary>
    public const string Holder = "Holds a PIN";

    internal static readonly SignInProvider Provider = new("by-id", "Your id", SignInProvider.Credentials);
    internal static readonly Error Unknown = new("unknown_id", ErrorKind.Unauthenticated, "Nobody has that id.");

    public void Add(ModuleBuilder module) => module
        .SignInMethod<IdMethod>()
        .SignInFlow<IdFlow, IdForm>(provider => provider == Provider)
        .SignInErrors(Unknown)
        .SecondFactor<PinFactor>()
        .Section<SecondFactorPage, PinSection>()
        .Pages(pages => pages.SecondStep<AnswerWithPin>("second-factor/pin"))
        .Api(api => api.SignIn<SignInWithId>("sessions/by-id", "Sign in with an id"));
}

internal sealed class IdMethod : ISignInMethod
{
    public IEnumerable<SignInProvider> Providers => [PinsModule.Provider];
}

internal sealed class IdFlow : SignInFlow
{
    public override Task<IResult> CallbackAsync(HttpContext http, SignInProvider provider) =>
        SignInAsync(http, provider, post => new SignInWithId(post.Form.Find("id") ?? ""));
}

[Anonymous]
public sealed record SignInWithId(string Id) : ISignInCommand
{
    string ISignInCommand.Method => PinsModule.Provider.Id;
}

internal sealed class SignInWithIdHandler(IAuthDbContext db, SignInPipeline pipeline) : IRequestHandler<SignInWithId, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(SignInWithId command, CancellationToken ct) =>
        await db.Users.FindAsync([command.Id], ct) is { } user ? await pipeline.CompleteAsync(user, new Proof(PinsModule.Provider.Id), ct) : PinsModule.Unknown;
}

internal sealed class PinFactor(IAuthDbContext db) : ISecondFactor
{
    public IQueryable<string> EnrolledBy(User user) => db.Users.Where(u => u.Id == user.Id && u.Name == PinsModule.Holder).Select(u => u.Id);

    public Task RemoveAsync(User user, bool withStandIns, CancellationToken ct)
    {
        user.EditProfile(name: null, user.Image);
        return Task.CompletedTask;
    }
}

[Anonymous]
public sealed record AnswerWithPin(string Challenge, string Pin) : ISignInCommand
{
    string ISignInCommand.Method => CompleteSecondFactor.MethodName;
}

internal sealed class AnswerWithPinHandler(SecondFactorGate gate, SignInPipeline pipeline) : IRequestHandler<AnswerWithPin, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(AnswerWithPin command, CancellationToken ct)
    {
        var held = await gate.FindAsync(command.Challenge, ct);
        if (held.Error is { } error) return error;

        return held.Value.User.Name == PinsModule.Holder && command.Pin == PinsModule.Pin
            ? await pipeline.CompleteAsync(held.Value.User, gate.Release(held.Value), ct)
            : SecondFactorErrors.InvalidCode;
    }
}
