using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Auth.Domain.Sessions;

namespace Auth.Tests.Sessions;

public class SessionHandleTests
{
    [Theory]
    [InlineData("a")]
    [InlineData("語")]
    [InlineData("😀")]
    public void The_handle_of_a_token_of_any_length_is_the_SHA256_of_all_its_bytes(string letter)
    {
        foreach (var token in Enumerable.Range(0, 200).Select(length => string.Concat(Enumerable.Repeat(letter, length))))
        {
            SessionHandle.Of(token).Value.Should().Be(Base64Url.EncodeToString(SHA256.HashData(Encoding.UTF8.GetBytes(token))));
        }
    }
}
