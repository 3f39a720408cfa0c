using Auth.Domain.Results;

namespace Auth.Application.Ethereum;

/// <summary>The parts of an EIP-4361 message that decide a sign-in.</summary>
public sealed record WalletMessage(
    string? Scheme, string Domain, string Address, string Uri, string ChainId, string Nonce, DateTimeOffset IssuedAt, DateTimeOffset? ExpiresAt, DateTimeOffset? NotBefore);

/// <summary>Writes and verifies Sign-In with Ethereum messages.</summary>
public interface IWallets
{
    /// <summary>Wallets report an address in lower case, and the message needs its checksum, which a page cannot compute unaided.</summary>
    string Compose(Uri site, string address, long chainId, string nonce, DateTimeOffset now);

    /// <summary>Parses the message and checks that its address signed it. What it says is the caller's to judge.</summary>
    Result<WalletMessage> Verify(string message, string signature);
}
