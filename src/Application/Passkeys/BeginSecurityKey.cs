using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using FluentValidation;
using MediatR;

namespace Auth.Application.Passkeys;

/// <summary>Begins to answer a challenge with a key.</summary>
[Anonymous]
public sealed record BeginSecurityKey(string Challenge) : IQuery<PasskeyCeremony>
{
    internal static string PurposeFor(HeldSignIn held) => $"second-factor:{held.Token.Hash}";
}

internal sealed class BeginSecurityKeyValidator : AbstractValidator<BeginSecurityKey>
{
    public BeginSecurityKeyValidator() => RuleFor(q => q.Challenge).Required();
}

internal sealed class BeginSecurityKeyHandler(SecondFactorGate gate, UserKeys userKeys, IWebAuthn webAuthn, Ceremonies ceremonies)
    : IRequestHandler<BeginSecurityKey, Result<PasskeyCeremony>>
{
    public async Task<Result<PasskeyCeremony>> Handle(BeginSecurityKey query, CancellationToken ct)
    {
        var held = await gate.FindAsync(query.Challenge, ct);
        if (held.Error is { } error) return error;

        var keys = await userKeys.ForChallengeAsync(held.Value.User, ct);
        return keys.Count == 0 ? SecondFactorErrors.NotEnrolled : ceremonies.Begin(webAuthn.BeginAssertion(keys), BeginSecurityKey.PurposeFor(held.Value));
    }
}
