using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Tells a half-finished sign-in how it can be finished.</summary>
[Anonymous]
public sealed record InspectChallenge(string Challenge) : IQuery<ChallengeView>;

/// <summary>With neither factor, one must be enrolled.</summary>
public sealed record ChallengeView(bool Totp, bool SecurityKey)
{
    /// <summary>The user has no second factor but a passkey, which answers in the place of a security key.</summary>
    public bool Passkey { get; init; }
}

internal sealed class InspectChallengeValidator : AbstractValidator<InspectChallenge>
{
    public InspectChallengeValidator() => RuleFor(q => q.Challenge).Required();
}

internal sealed class InspectChallengeHandler(IAuthDbContext db, SecondFactorGate gate) : IRequestHandler<InspectChallenge, Result<ChallengeView>>
{
    public async Task<Result<ChallengeView>> Handle(InspectChallenge query, CancellationToken ct)
    {
        var held = await gate.FindAsync(query.Challenge, ct);
        if (held.Error is { } error) return error;

        var methods = await SignInMethods.OfAsync(db, held.Value.User, ct);
        var keys = await gate.KeysOfAsync(held.Value.User, ct);
        return new ChallengeView(methods.Totp, keys.Count > 0) { Passkey = keys.Exists(key => !key.IsSecondFactor) };
    }
}
