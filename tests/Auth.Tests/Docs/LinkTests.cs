using System.Text.RegularExpressions;
using Auth.Tests.Harness;

namespace Auth.Tests.Docs;

public partial class LinkTests
{
    private static readonly string Docs = Path.Combine(Machine.RepositoryRoot, "docs");

    private static readonly string[] Pages =
    [
        .. Directory.GetFiles(Docs, "*.md"),
        .. Directory.GetFiles(Machine.RepositoryRoot, "*.md"),
        Path.Combine(Machine.RepositoryRoot, "examples", "nextjs", "README.md"),
    ];

    [Fact]
    public void Every_link_in_the_manual_leads_to_a_file_and_to_its_heading()
    {
        var links = Pages.SelectMany(LinksIn).ToList();

        links.Should().Contain(link => link.Anchor != "");
        links.Where(link => !Path.Exists(link.Target) || (link.Anchor != "" && !AnchorsIn(link.Target).Contains(link.Anchor))).Should().BeEmpty();
    }

    [Fact]
    public void The_index_lists_every_page()
    {
        var index = Path.Combine(Docs, "README.md");

        Directory.GetFiles(Docs, "*.md").Except(LinksIn(index).Select(link => link.Target)).Should().Equal(index);
    }

    private static IEnumerable<(string Page, string Target, string Anchor)> LinksIn(string page) =>
        from link in LocalLink().Matches(Code().Replace(File.ReadAllText(page), ""))
        let path = link.Groups["path"].Value
        select (page, path == "" ? page : Path.GetFullPath(path, Path.GetDirectoryName(page)!), link.Groups["anchor"].Value);

    /// <summary>As GitHub makes them.</summary>
    private static IEnumerable<string> AnchorsIn(string page) =>
        from heading in Heading().Matches(CodeBlock().Replace(File.ReadAllText(page), ""))
        select Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant();

    [GeneratedRegex("""(\]\(|src=")(?!https?:)(?<path>[^)#"]*)(#(?<anchor>[^)]+))?""")]
    private static partial Regex LocalLink();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("```.*?```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex("```.*?```|`[^`\n]*`", RegexOptions.Singleline)]
    private static partial Regex Code();
}
