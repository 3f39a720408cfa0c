using System.Text.Json.Serialization;
using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Tells a half-finished sign-in how it can be finished.</summary>
[Anonymous]
public sealed record InspectChallenge(string Challenge) : IQuery<ChallengeView>;

/// <summary>What can answer a challenge.</summary>
public sealed record ChallengeView(bool Totp, bool SecurityKey)
{
    /// <summary>The user has no second factor but a passkey, which answers in the place of a security key.</summary>
    public bool Passkey { get; init; }

    /// <summary>A code can be mailed for this sign-in. Left out if not.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool EmailCode { get; init; }

    /// <summary>The user has nothing to show, and must set up an authenticator app.</summary>
    public bool MustEnrol { get; init; }

    /// <summary>The user has a second factor, and with it recovery codes.</summary>
    internal bool IsEnrolled { get; init; }
}

internal sealed class InspectChallengeValidator : AbstractValidator<InspectChallenge>
{
    public InspectChallengeValidator() => RuleFor(q => q.Challenge).Required();
}

internal sealed class InspectChallengeHandler(UserMethods methods, SecondFactorGate gate) : IRequestHandler<InspectChallenge, Result<ChallengeView>>
{
    public async Task<Result<ChallengeView>> Handle(InspectChallenge query, CancellationToken ct)
    {
        var held = await gate.FindAsync(query.Challenge, ct);
        return held.Error is { } error ? error : await methods.ForChallengeAsync(held.Value, ct);
    }
}
