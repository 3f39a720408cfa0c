using Auth.Domain.Results;

namespace Auth.Domain.Ethereum;

/// <summary>Why a wallet's message was refused.</summary>
public static class WalletErrors
{
    public static readonly Error InvalidMessage = new("invalid_message", ErrorKind.Unauthenticated, "That is not a Sign-In with Ethereum message.");

    public static readonly Error WrongSite = new("wrong_domain", ErrorKind.Unauthenticated, "That message was signed for another site.");

    public static readonly Error WrongChain = new("wrong_chain", ErrorKind.Unauthenticated, "That message was signed for a network that is not accepted here.");

    public static readonly Error Expired = new("message_expired", ErrorKind.Unauthenticated, "That message is too old, or not valid yet. Sign a new one.");

    public static readonly Error InvalidNonce = new("invalid_nonce", ErrorKind.Unauthenticated, "That message has been used, or was not asked for here. Sign a new one.");

    public static readonly Error InvalidSignature = new(
        "invalid_signature", ErrorKind.Unauthenticated, "The signature is not from that wallet address. Smart-contract wallets cannot sign in here.");

    public static readonly Error ContractWallet = new(
        "contract_wallet_unsupported", ErrorKind.Unauthenticated, "Smart-contract wallets cannot sign in here. Use a wallet with its own key.");
}
