using System.Text;
using Auth.Application.Settings;
using Auth.WebApi.Hosting;

namespace Auth.Tests.Hosting;

public sealed class DotEnvTests : IDisposable
{
    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Theory]
    [InlineData("NAME=a=b+c/d==", "a=b+c/d==")]
    [InlineData("  export NAME = two words  # a comment", "two words")]
    [InlineData("NAME=\"with # and $HOME\" # Added by `npx auth`.", "with # and $HOME")]
    [InlineData(@"NAME=""one\ntwo""", "one\ntwo")]
    [InlineData(@"NAME='one\ntwo'", @"one\ntwo")]
    [InlineData("NAME=\"one\r\nOTHER=two\"", "one\nOTHER=two")]
    [InlineData("NAME=first\n# NAME=commented\nNAME=last", "last")]
    [InlineData("NAME: postgres://db.test/app?schema=auth", "postgres://db.test/app?schema=auth")]
    [InlineData("NAME=\nOTHER=two", "")]
    public void A_line_means_what_it_means_to_Node(string text, string value) => DotEnv.Parse(text).Should().Contain("NAME", value);

    [Theory, InlineData("utf-8"), InlineData("utf-16"), InlineData("utf-16BE")]
    public void A_file_that_Windows_saved_reads_the_same(string encoding)
    {
        File.WriteAllText(_file, "Auth__Brand__Name=Café\r\nAUTH_SECRET=\"abc\"\r\n", Encoding.GetEncoding(encoding));

        DotEnv.Read(_file).Should().Equal(new Dictionary<string, string> { ["Auth__Brand__Name"] = "Café", ["AUTH_SECRET"] = "abc" });
    }

    [Fact]
    public void A_file_in_an_unmarked_encoding_is_refused_since_a_guess_could_change_a_secret()
    {
        foreach (var encoding in new[] { Encoding.Latin1, Encoding.Unicode })
        {
            File.WriteAllBytes(_file, encoding.GetBytes("AUTH_SECRET=café au lait"));

            FluentActions.Invoking(() => DotEnv.Read(_file)).Should().Throw<SetupException>().WithMessage($"{_file}*Save it as UTF-8.");
        }
    }
}
