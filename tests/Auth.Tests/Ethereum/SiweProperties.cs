using System.Text.Json;
using Auth.Application.Ethereum;
using Auth.Infrastructure.Ethereum;
using Auth.Tests.Parsers;
using CsCheck;
using static Auth.Tests.Parsers.Seeded;

namespace Auth.Tests.Ethereum;

public class SiweProperties
{
    // The examples of EIP-55.
    private static readonly Gen<string> Address = Gen.OneOf(
        "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed", "0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359", "0xdbF03B407c01E7cD3CBea99509d93f8DDDC8C6FB");

    private static readonly Gen<DateTimeOffset> Time =
        Gen.Select(Gen.Long[0, 4_000_000_000_000], Gen.Int[-48, 48], (ms, quarters) => DateTimeOffset.FromUnixTimeMilliseconds(ms).ToOffset(TimeSpan.FromMinutes(15 * quarters)));

    private static readonly Gen<WalletMessage> Message = Gen.Select(Word, Address, Gen.Int[1, 99999], Word, Time, Time, Gen.Int[0, 7], (host, address, chain, nonce, issued, other, parts) =>
        new WalletMessage((parts & 1) == 0 ? null : "https", $"{host}.test", address, $"https://{host}.test/in?a=1", $"{chain}", $"{nonce}1234567", issued,
            (parts & 2) == 0 ? null : other, (parts & 4) == 0 ? null : other.AddHours(-1)));

    [Fact]
    public void A_message_gives_back_its_fields_whatever_its_statement_says() =>
        Gen.Select(Message, Gen.OneOf(Text, Gen.OneOf("URI: https://evil.test", "Nonce: 00000000"))).Always(parts =>
        {
            var text = Write(parts.Item1, parts.Item2.Replace("\n", "").Replace("\r", ""));

            SiweText.Parse(text).Should().Be(parts.Item1);
            SiweText.AsSigned(text.Replace("\n", "\r\n")).Should().Be(text);
        });

    [Fact]
    public void A_damaged_message_is_refused_or_yields_only_what_its_own_lines_say() => Message.Select(message => Write(message, "Welcome")).Damaged().Always(text =>
    {
        if (SiweText.Parse(text) is not { } read) return;
        text.Split('\n')[1].Should().Be(read.Address);
        text.Split('\n')[0].Should().Be($"{(read.Scheme is null ? "" : $"{read.Scheme}://")}{read.Domain} wants you to sign in with your Ethereum account:");
        text.Should().Contain($"\n\nURI: {read.Uri}\nVersion: 1\nChain ID: {read.ChainId}\nNonce: {read.Nonce}\n");
        (read.ExpiresAt is not null).Should().Be(text.Contains("\nExpiration Time: "));
    }, count: 5000);

    [Fact]
    public void A_damaged_message_object_never_throws() =>
        Message.Select(message => JsonSerializer.Serialize(new { message.Domain, message.Address, version = "1", chainId = 1, resources = new[] { message.Uri } })).Damaged()
            .Always(posted => SiweText.Parse(SiweText.AsSigned(posted)).Should().BeNull("it has no nonce"));

    private static string Write(WalletMessage message, string statement) => string.Concat(
        message.Scheme is null ? "" : $"{message.Scheme}://",
        $"{message.Domain} wants you to sign in with your Ethereum account:\n{message.Address}\n\n",
        statement.Length == 0 ? "" : $"{statement}\n",
        $"\nURI: {message.Uri}\nVersion: 1\nChain ID: {message.ChainId}\nNonce: {message.Nonce}\nIssued At: {message.IssuedAt:O}",
        message.ExpiresAt is null ? "" : $"\nExpiration Time: {message.ExpiresAt:O}",
        message.NotBefore is null ? "" : $"\nNot Before: {message.NotBefore:O}");
}
