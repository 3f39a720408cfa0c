using Auth.Application.Access;
using Auth.Application.Accounts;
using Auth.Application.Requests;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Application.Tokens;
using Auth.Domain.Ethereum;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using FluentValidation;
using MediatR;

namespace Auth.Application.Ethereum;

/// <summary>Signs in with a message that a wallet has signed.</summary>
/// <param name="Message">The signed text, or the JSON of the siwe library's message object.</param>
[Anonymous]
public sealed record SignInWithEthereum(string Message, string Signature, string? Code = null, bool Remember = true) : ISignInCommand
{
    string ISignInCommand.Method => EthereumSettings.ProviderId;
}

internal sealed class SignInWithEthereumValidator : AbstractValidator<SignInWithEthereum>
{
    public SignInWithEthereumValidator()
    {
        RuleFor(c => c.Message).Required().MaximumLength(8192);
        RuleFor(c => c.Signature).Required();
    }
}

internal sealed class SignInWithEthereumHandler(
    IWallets wallets, ExternalUsers users, OneTimeTokens tokens, EthereumSettings settings, PublicUrl url, ICaller caller, TimeProvider clock)
    : IRequestHandler<SignInWithEthereum, Result<SignInOutcome>>
{
    // The wallet's clock is not ours.
    private static readonly TimeSpan Drift = TimeSpan.FromMinutes(5);

    public async Task<Result<SignInOutcome>> Handle(SignInWithEthereum command, CancellationToken ct)
    {
        if (!settings.Enabled) return SignInErrors.UnknownProvider;

        var signed = wallets.Verify(command.Message, command.Signature);
        if ((signed.Error ?? Judge(signed.Value)) is { } error) return error;
        if (!await SpendNonceAsync(signed.Value.Nonce, ct)) return WalletErrors.InvalidNonce;

        var identity = new ExternalIdentity(signed.Value.Address.ToLowerInvariant()) { Name = signed.Value.Address };
        var proof = new Proof(EthereumSettings.ProviderId) { Remember = command.Remember, Code = command.Code };
        return await users.SignInAsync(new ExternalSignIn(EthereumSettings.Provider, new ProviderTrust(), identity), proof, passwordHash: null, ct);
    }

    private Error? Judge(WalletMessage message)
    {
        bool IsOurs(string text) => WebUrl.Parse(text) is { } parsed && WebUrl.OriginOf(parsed) == url.Origin;

        var now = clock.GetUtcNow();
        if (!IsOurs($"{message.Scheme ?? new Uri(url.Origin).Scheme}://{message.Domain}") || !IsOurs(message.Uri)) return WalletErrors.WrongSite;
        if (CommaList.Split(settings.ChainIds) is { Length: > 0 } chains && !chains.Contains(message.ChainId)) return WalletErrors.WrongChain;

        var isFresh = message.IssuedAt <= now + Drift && message.IssuedAt >= now - WalletNonce.Lifetime - Drift;
        return !isFresh || message.ExpiresAt <= now || message.NotBefore > now ? WalletErrors.Expired : null;
    }

    /// <summary>Auth.js applications use the CSRF token as the nonce. That is stored nowhere, so it is noted once spent.</summary>
    private async Task<bool> SpendNonceAsync(string nonce, CancellationToken ct)
    {
        if (caller.CsrfToken is { } csrf && RandomToken.AreEqual(csrf, nonce)) return await tokens.SpendNonceAsync(nonce, ct);

        var issued = await tokens.SpendAsync(nonce, TokenPurpose.WalletNonce, ct);
        return issued.Error is null && (issued.Value.Data is null || issued.Value.Data == WalletNonce.BindingOf(caller));
    }
}
