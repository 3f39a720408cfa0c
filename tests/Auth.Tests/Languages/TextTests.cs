using System.Reflection;
using System.Text.RegularExpressions;
using Auth.Application.Audit;
using Auth.Application.Texts;
using Auth.Domain.Results;
using Auth.Domain.Users;
using Auth.Infrastructure.Languages;
using Auth.Infrastructure.Mail;
using Auth.Tests.Harness;
using Auth.WebApi.Hosting;

namespace Auth.Tests.Languages;

public partial class TextTests
{
    /// <summary>Only administrators and programmers read what these folders say.</summary>
    private static readonly string[] English = ["Admin", "ApiKeys", "Applications", "AccessTokens", "ForwardAuth", "Http", "Hosting", "obj", "InvitationsPage.razor"];

    private static readonly string[] EnglishErrors = ["wrong_scope", "user_not_found", "invitation_not_found"];

    [Fact]
    public void Every_language_has_every_text_with_the_placeholders_of_the_original()
    {
        var texts = TextsOfPages().Concat(TextsOfMail()).Concat(TextsOfErrors()).Concat(TextsOfActivity()).Distinct().ToList();

        texts.Should().HaveCountGreaterThan(300);
        LanguageFiles.BuiltIn.Keys.Should().BeEquivalentTo("de", "fr", "es", "pt-BR", "ja", "ar");
        foreach (var (tag, translations) in LanguageFiles.BuiltIn)
        {
            string.Join('\n', texts.Except(translations.Keys)).Should().BeEmpty("{0} must have every text", tag);
            translations.Keys.Should().BeEquivalentTo(LanguageFiles.BuiltIn["de"].Keys, tag);

            // A validator names a field as the code does, which is no use in another language.
            translations.Where(text => !Language.PlaceholdersIn(text.Key).Except(["field"]).ToHashSet().SetEquals(Language.PlaceholdersIn(text.Value))).Should().BeEmpty(tag);
        }
    }

    [Fact]
    public void No_page_has_words_of_its_own_in_its_markup()
    {
        BareWords().IsMatch("<p>Hello @name</p>").Should().BeTrue();
        Sources("WebApi", "*.razor").SelectMany(page => BareWords().Matches(page.Split("@code")[0])).Select(words => words.Value).Should().BeEmpty();
    }

    private static IEnumerable<string> Sources(string project, string pattern) =>
        Directory.EnumerateFiles(Path.Combine(Machine.RepositoryRoot, "src", project), pattern, SearchOption.AllDirectories)
            .Where(path => !Path.GetRelativePath(Machine.RepositoryRoot, path).Split(Path.DirectorySeparatorChar).Intersect(English).Any()).Select(File.ReadAllText);

    private static IEnumerable<string> TextsOfPages() =>
        Sources("WebApi", "*.razor").Concat(Sources("WebApi", "*.cs")).SelectMany(source => PageText().Matches(source)).SelectMany(match => match.Groups["text"].Captures)
            .Select(text => text.Value).Where(text => text.Any(char.IsUpper) || text.Contains(' '));

    private static IEnumerable<string> TextsOfMail() => Sources("Infrastructure", "*.txt").Where(text => text.Contains("{{app}}")).SelectMany(MailTemplates.TextsIn);

    private static IEnumerable<Type> Types() => new[] { typeof(Error), typeof(Language), typeof(AuthServer) }.SelectMany(type => type.Assembly.GetTypes());

    private static IEnumerable<string> TextsOfErrors() =>
        from type in Types()
        where !English.Contains(type.Namespace?.Split('.')[^1])
        from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        where field.FieldType == typeof(Error)
        let error = (Error)field.GetValue(null)!
        where !EnglishErrors.Contains(error.Code) && !error.Message.Contains("API key")
        select error.Message;

    private static IEnumerable<string> TextsOfActivity() => Types().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(UserEvent)))
        .Select(AuditLog.TypeOf).Select(type => char.ToUpperInvariant(type[0]) + type[1..].Replace('_', ' '));

    [GeneratedRegex(""" \b(T|Rich)\("(?<text>[^"]+)" | \b(Label|Title|Hint)="(?<text>[^"@]+)" | new\ Message\((\s*"(?<text>[^"]+)",?)+ """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PageText();

    [GeneratedRegex(@"<[a-z][^<>]*(?<!=)>[ \t]*[A-Za-z]{2,}[^<\n]*")]
    private static partial Regex BareWords();
}
