using System.Security.Cryptography;
using Auth.Application.Access;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Application.Tokens;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using FluentValidation;
using MediatR;

namespace Auth.Application.Ethereum;

/// <summary>Gives a nonce for a wallet to sign.</summary>
/// <param name="Address">If given, the answer also holds a whole message for that wallet to sign. The nonce is not tied to it.</param>
[Anonymous]
public sealed record IssueWalletNonce(string? Address = null, long ChainId = 1) : IRequest<Result<WalletNonce>>;

internal sealed class IssueWalletNonceValidator : AbstractValidator<IssueWalletNonce>
{
    public IssueWalletNonceValidator()
    {
        RuleFor(c => c.Address).Matches(@"\A0x[0-9A-Fa-f]{40}\z").WithMessage("This is not an Ethereum address.");
        RuleFor(c => c.ChainId).GreaterThan(0);
    }
}

/// <summary>A nonce that works once, and a message around it if one was asked for.</summary>
public sealed record WalletNonce(string Nonce, string? Message)
{
    internal static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(10);

    /// <summary>Ties a nonce to the browser that asked for it. A program without cookies has nothing to tie it to.</summary>
    internal static string? BindingOf(ICaller caller) => caller.CsrfToken is { } token ? RandomToken.Hash(token) : null;
}

internal sealed class IssueWalletNonceHandler(
    IAuthDbContext db,
    OneTimeTokens tokens,
    IWallets wallets,
    Throttle throttle,
    Limits limits,
    ICaller caller,
    EthereumSettings settings,
    PublicUrl url,
    TimeProvider clock) : IRequestHandler<IssueWalletNonce, Result<WalletNonce>>
{
    public async Task<Result<WalletNonce>> Handle(IssueWalletNonce command, CancellationToken ct)
    {
        if (!settings.Enabled) return SignInErrors.UnknownProvider;
        if (await throttle.CountAsync(limits.Nonce(), ct) is { } throttled) return throttled;

        // The message's grammar allows letters and digits only.
        var nonce = RandomNumberGenerator.GetHexString(64, lowercase: true);
        tokens.Issue(TokenPurpose.WalletNonce, WalletNonce.Lifetime, data: WalletNonce.BindingOf(caller), token: nonce);
        await db.SaveChangesAsync(ct);
        return new WalletNonce(nonce, command.Address is null ? null : wallets.Compose(new Uri(url.Origin), command.Address, command.ChainId, nonce, clock.GetUtcNow()));
    }
}
