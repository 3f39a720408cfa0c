using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Tokens;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using FluentValidation;
using MediatR;

namespace Auth.Application.MagicLinks;

/// <summary>Spends a sign-in link, and makes the user if the email address is new.</summary>
[Anonymous]
public sealed record SignInWithMagicLink(string Token, string? Code = null, bool Remember = true) : ISignInCommand
{
    public const string MethodName = "magic-link";

    string ISignInCommand.Method => MethodName;
}

internal sealed class SignInWithMagicLinkValidator : AbstractValidator<SignInWithMagicLink>
{
    public SignInWithMagicLinkValidator() => RuleFor(c => c.Token).Required();
}

internal sealed class SignInWithMagicLinkHandler(OneTimeTokens tokens, MailboxOwners owners, MagicLinkSettings settings)
    : IRequestHandler<SignInWithMagicLink, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(SignInWithMagicLink command, CancellationToken ct)
    {
        if (!settings.Enabled) return MagicLinkSettings.Disabled;

        var token = await tokens.SpendAsync(command.Token, TokenPurpose.MagicLink, ct);
        if (token.Error is { } error) return error;

        var proof = new Proof(SignInWithMagicLink.MethodName) { Remember = command.Remember, Code = command.Code };
        return await owners.SignInAsync(token.Value.Identifier!, proof, ct);
    }
}
