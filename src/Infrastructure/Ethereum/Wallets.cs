using System.Globalization;
using System.Text;
using Auth.Application.Ethereum;
using Auth.Application.Site;
using Auth.Domain.Ethereum;
using Auth.Domain.Results;
using NBitcoin.Secp256k1;

namespace Auth.Infrastructure.Ethereum;

/// <summary>Verifies EIP-4361 messages by recovering their signer.</summary>
public sealed class Wallets : IWallets
{
    private const int SignatureBytes = 65;
    private const int CompactBytes = 64;

    public string Compose(Uri site, string address, long chainId, string nonce, DateTimeOffset now) => string.Create(
        CultureInfo.InvariantCulture,
        $"{site.Authority} wants you to sign in with your Ethereum account:\n{SiweText.Checksummed(address)}\n\n\n"
        + $"URI: {WebUrl.OriginOf(site)}\nVersion: 1\nChain ID: {chainId}\nNonce: {nonce}\nIssued At: {now.UtcDateTime:s}Z");

    public Result<WalletMessage> Verify(string message, string signature)
    {
        var text = SiweText.AsSigned(message);
        if (SiweText.Parse(text) is not { } parsed) return WalletErrors.InvalidMessage;
        if (signature is not ['0', 'x', .. var digits] || digits.Length % 2 != 0 || !digits.All(char.IsAsciiHexDigit)) return WalletErrors.InvalidSignature;

        // Only a node can ask a contract whether it signed. Contracts answer with nothing, or with more than one key's signature.
        var bytes = Convert.FromHexString(digits);
        if (bytes.Length is 0 or > SignatureBytes) return WalletErrors.ContractWallet;
        return bytes.Length >= CompactBytes && SignerOf(text, bytes) == parsed.Address ? parsed : WalletErrors.InvalidSignature;
    }

    private static string? SignerOf(string text, byte[] signature)
    {
        // Most wallets write the recovery id as 27 or 28, some as 0 or 1; EIP-2098 folds it into the top bit of s.
        var recoveryId = signature.Length == SignatureBytes ? signature[64] - (signature[64] >= 27 ? 27 : 0) : signature[32] >> 7;
        if (signature.Length == CompactBytes) signature[32] &= 0x7f;

        var body = Encoding.UTF8.GetBytes(text);
        var hash = SiweText.Keccak([.. Encoding.ASCII.GetBytes($"\u0019Ethereum Signed Message:\n{body.Length}"), .. body]);
        return recoveryId is 0 or 1
            && SecpRecoverableECDSASignature.TryCreateFromCompact(signature.AsSpan(0, CompactBytes), recoveryId, out var parsed)
            && ECPubKey.TryRecover(Context.Instance, parsed!, hash, out var key)
                ? SiweText.Checksummed("0x" + Convert.ToHexString(SiweText.Keccak(key.ToBytes(compressed: false)[1..])[12..]))
                : null;
    }
}
