using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.Settings;

/// <summary>Finds variables that look meant for this server and that nothing read, so that a default is not kept in silence.</summary>
internal static partial class UnreadSettings
{
    /// <summary>Call it once every module has read its own.</summary>
    public static void Note(IConfiguration configuration) => SettingsNotes.Of(configuration).Warnings.UnionWith(Warnings(configuration));

    private static IEnumerable<string> Warnings(IConfiguration configuration)
    {
        var read = SettingsNotes.Of(configuration).VariablesRead;
        var names = configuration.AsEnumerable().Where(setting => !string.IsNullOrEmpty(setting.Value) && !setting.Key.StartsWith("Auth:", StringComparison.OrdinalIgnoreCase))
            .Select(setting => setting.Key.Replace(":", "__", StringComparison.Ordinal)).ToList();
        var used = names.ToLookup(name => read.Contains(name) || (name.EndsWith(SecretFiles.Suffix, StringComparison.Ordinal) && read.Contains(name[..^SecretFiles.Suffix.Length])));
        bool Has(params string[] stems) => used[true].Any(name => stems.Any(stem => name.StartsWith(stem, StringComparison.OrdinalIgnoreCase)));

        return
            from name in used[false].Order(StringComparer.Ordinal)
            let advice = ForOthers().IsMatch(name) ? null
                : Ours().IsMatch(name) ? "Check its spelling against the manual. Sections are written like Auth__Session__Strategy."
                : Database().IsMatch(name) && !Has("DATABASE_URL") ? "The database is named by DATABASE_URL."
                : Mail().IsMatch(name) && !Has("EMAIL_SERVER") ? "Mail is sent over SMTP, to EMAIL_SERVER."
                : null
            where advice is not null
            select $"{name} is set, but this server does not read it. {advice}";
    }

    // Auth.js's own in the same file, and the variables that Kubernetes makes for a service named "auth".
    [GeneratedRegex(@"\A(AUTH_TRUST_HOST|NEXTAUTH_URL_INTERNAL|AUTH_SERVER_(URL|KEY)|AUTH_(\w+_)?(SERVICE_(HOST|PORT\w*)|PORT(_[0-9]+_\w+)?))\z")]
    private static partial Regex ForOthers();

    [GeneratedRegex(@"\A((NEXT_?)?AUTH[_.-]|EMAIL_(SERVER|FROM))", RegexOptions.IgnoreCase)]
    private static partial Regex Ours();

    [GeneratedRegex(@"\A((DATABASE|DB|POSTGRES(QL)?|PG)_?(\w+_)?(URL|URI|HOST|CONNECTION_?STRING)|ConnectionStrings__\w+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Database();

    [GeneratedRegex(@"\A((SMTP|E?MAIL)_(\w+_)?(HOST|URL|SERVER)|(RESEND|SENDGRID|POSTMARK|MAILGUN)_(API_)?KEY)\z")]
    private static partial Regex Mail();
}
