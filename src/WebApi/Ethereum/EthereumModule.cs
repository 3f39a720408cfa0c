using Auth.Application.Ethereum;
using Auth.Application.SignIn;
using Auth.Application.Throttling;
using Auth.Domain.Accounts;
using Auth.Domain.Ethereum;
using Auth.Domain.Results;
using Auth.Domain.Users;
using Auth.Infrastructure.Ethereum;
using Auth.WebApi.Api;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Ethereum;

/// <summary>Sign-In with Ethereum.</summary>
internal sealed class EthereumModule : IAuthModule
{
    private static readonly Error[] Refusals =
    [
        WalletErrors.InvalidMessage, WalletErrors.WrongSite, WalletErrors.WrongChain, WalletErrors.Expired,
        WalletErrors.InvalidNonce, WalletErrors.InvalidSignature, WalletErrors.ContractWallet,
    ];

    public void Add(ModuleBuilder module) => module
        .Settings<EthereumSettings>("Ethereum")
        .Services(services => services.AddSingleton<IWallets, Wallets>())
        .SignInMethod<WalletMethod>()
        .SignInFlow<WalletFlow, WalletForm>(provider => provider == EthereumSettings.Provider)
        .SignInErrors(Refusals)
        .Api(api =>
        {
            api.Post<IssueWalletNonce>("sessions/siwe/nonce", "Get a nonce for a wallet to sign", 201)
                .Fails(SignInErrors.UnknownProvider, Throttle.Exceeded);
            api.SignIn<SignInWithEthereum>("sessions/siwe", "Sign in with Ethereum")
                .Fails([.. Refusals, SignInErrors.UnknownProvider, AccountErrors.EmailRequired, UserErrors.RegistrationDisabled]);
        });
}
