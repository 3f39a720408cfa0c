using Auth.Application.Credentials;
using Auth.Application.Ethereum;
using Auth.Application.MagicLinks;
using Auth.Application.Passkeys;

namespace Auth.Application.SignIn;

public sealed partial class ProviderCatalog
{
    [Obsolete("Take this from the server's services, which know every module.")]
    public ProviderCatalog(
        IEnumerable<ICredentialsProvider> credentials,
        IEnumerable<SignInProvider> oauth,
        MagicLinkSettings magicLink,
        PasskeySettings passkeys,
        EthereumSettings ethereum,
        SignInSettings settings)
        : this(
            credentials,
            [
                .. oauth,
                .. passkeys.Enabled ? [PasskeyMethod.Provider] : Array.Empty<SignInProvider>(),
                .. new WalletMethod(ethereum).Providers,
                .. new MagicLinkMethod(magicLink).Providers,
            ],
            settings)
    {
    }
}
