using System.Text.RegularExpressions;
using Auth.Tests.Admin;

namespace Auth.Tests.ForwardAuth;

public sealed class ForgedHeaderTests
{
    private static readonly string[] IdentityHeaders =
        [.. new[] { "Id", "Email", "Email-Verified", "Username", "Name", "Roles" }.Select(field => $"X-Auth-User-{field}")];

    [Theory, BehindEachProxy]
    public async Task No_spelling_of_an_identity_header_reaches_the_application_even_where_the_real_value_is_empty(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var mira = await site.Server.RegisterAsync();
        var browser = await site.SignInAsync(mira);

        foreach (var header in IdentityHeaders)
        {
            var spellings = Spellings(header)
                .SelectMany(name => new[] { name, name, name.ToUpperInvariant(), name.ToLowerInvariant() });
            foreach (var lines in spellings.Select(name => $"{name}: forged").Chunk(40))
            {
                using var connection = new RawConnection(site, browser);
                IdentityIn(await connection.GetAsync("/", lines)).Should().BeEquivalentTo(
                    $"X_AUTH_USER_ID={mira.Id}", $"X_AUTH_USER_EMAIL={mira.Email}", "X_AUTH_USER_EMAIL_VERIFIED=false");
            }
        }

        using var visitor = new RawConnection(site);
        (await visitor.GetAsync("/", $"X-Auth-User-Id: {mira.Id}")).ShouldBe(302);
    }

    [Theory, BehindEachProxy]
    public async Task Naming_an_identity_header_in_Connection_does_not_remove_it(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var mira = await site.Server.RegisterAsync();
        await (await site.Server.SignInAdminAsync()).SetRolesAsync(mira, "staff");
        var (browser, names) = (await site.SignInAsync(mira), string.Join(", ", IdentityHeaders));
        string[][] attempts =
        [
            ["Connection: X-Auth-User-Id"],
            [$"Connection: close, {names.ToLowerInvariant()}"],
            ["Connection: keep-alive", $"Connection: {names}"],
            [$"Connection: Upgrade, {names}", "Upgrade: websocket"],
        ];

        foreach (var (path, lines) in attempts.SelectMany(lines => new[] { ("/", lines), ("/reports/1", lines) }))
        {
            using var connection = new RawConnection(site, browser);
            IdentityIn(await connection.GetAsync(path, lines))
                .Should().Contain([$"X_AUTH_USER_ID={mira.Id}", "X_AUTH_USER_ROLES=staff"]);
        }
    }

    [Theory, BehindEachProxy]
    public async Task Forged_forwarding_headers_change_neither_the_way_back_nor_what_the_application_is_told(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var browser = await site.SignInAsync(await site.Server.RegisterAsync());
        string[] forged =
        [
            $"X-Original-URL: {site.Origin}/forged", "X-Forwarded-Uri: /forged", "X-Forwarded-Host: forged.test",
            "X-Forwarded-Proto: forged", "X-Forwarded-For: forged", "X_Forwarded_For: forged",
            "X-Forwarded_Host: forged.test", "X_Original_URL: /forged",
        ];

        using var visitor = new RawConnection(site);
        var signIn = (await visitor.GetAsync("/wiki?a=1", forged)).ShouldBe(302).Location!;
        Uri.UnescapeDataString(signIn).Should().Be($"{site.Origin}/api/auth/signin?callbackUrl={site.Origin}/wiki?a=1");

        using var user = new RawConnection(site, browser);
        var seen = (await user.GetAsync("/wiki", forged)).SeenHeaders();
        seen.Should().NotContain(header => header.Value.Contains("forged"));
        (seen["X_FORWARDED_FOR"], seen["X_FORWARDED_PROTO"]).Should().Be((RawConnection.ClientAddress, "http"));
    }

    [Theory, BehindEachProxy]
    public async Task A_name_that_looks_like_a_proxys_variable_arrives_as_it_is(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var browser = await site.SignInAsync(await site.Server.RegisterAsync());
        const string Name = "{http.request.host} $host {{.}}";

        (await browser.PatchAsync("v1/me", new { name = Name })).ShouldBe(200);

        (await browser.GetAsync("/")).SeenHeaders()["X_AUTH_USER_NAME"].Should().Be(Name);
    }

    /// <summary>Every mix of hyphens, underscores and dots. PHP reads a dot as an underscore.</summary>
    private static IEnumerable<string> Spellings(string header) => header.Split('-', 2) is [var first, var rest]
        ? Spellings(rest).SelectMany(tail => "-_.".Select(separator => first + separator + tail))
        : [header];

    private static IEnumerable<string> IdentityIn(Reply reply) => reply.SeenHeaders()
        .Where(header => Regex.IsMatch(header.Key, "^X.AUTH") && header.Value != "")
        .Select(header => $"{header.Key}={header.Value}");
}
