using System.Text;
using Auth.Application.Settings;

namespace Auth.Infrastructure.Settings;

/// <summary>Reads the text files that an operator supplies.</summary>
public static class TextFile
{
    /// <summary>Reads UTF-8, or UTF-16 with its byte-order mark. Any other encoding is refused, since a guess could change a secret.</summary>
    public static string ReadAll(string path)
    {
        try
        {
            var text = File.ReadAllText(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
            return text.Contains('\0') ? throw new DecoderFallbackException() : text;
        }
        catch (DecoderFallbackException)
        {
            throw new SetupException($"{path} is not UTF-8 text. Save it as UTF-8.");
        }
    }
}
