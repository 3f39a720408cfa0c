using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Auth.Application.Settings;

namespace Auth.Infrastructure.Mail;

/// <summary>The section <c>Auth__Mail</c>.</summary>
public sealed class MailSettings : ISettings
{
    /// <summary>A folder whose files take the place of the built-in templates of the same names.</summary>
    public string? TemplateDirectory { get; init; }

    /// <summary>A PEM file with the private authority that signed the SMTP server's certificate.</summary>
    public string? CaFile { get; init; }

    public IEnumerable<string> Problems()
    {
        if (TemplateDirectory is not null && !Directory.Exists(TemplateDirectory)) return ["TemplateDirectory must be a folder that exists."];
        return CaFile is not null && !HoldsCertificate(CaFile) ? ["CaFile must be a PEM file that holds a certificate."] : [];
    }

    private static bool HoldsCertificate(string path)
    {
        try
        {
            X509Certificate2Collection found = [];
            found.ImportFromPemFile(path);
            return found.Count > 0;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or CryptographicException)
        {
            return false;
        }
    }
}
