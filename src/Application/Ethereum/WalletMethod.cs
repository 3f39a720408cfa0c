using Auth.Application.SignIn;

namespace Auth.Application.Ethereum;

internal sealed class WalletMethod(EthereumSettings settings) : ISignInMethod
{
    public IEnumerable<SignInProvider> Providers => settings.Enabled ? [EthereumSettings.Provider] : [];
}
