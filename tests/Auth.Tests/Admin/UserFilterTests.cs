using Auth.Tests.Harness;
using Auth.Tests.Import;

namespace Auth.Tests.Admin;

public class UserFilterTests
{
    [Theory, OnBothDatabases]
    public async Task Filters_and_searches_combine_and_page(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, browser) = (await server.SignInAdminAsync(), server.NewClient());
        await browser.SignInByFormAsync(await server.RegisterAdminAsync("second@example.test"));
        server.Import(new Infrastructure.Import.ImportOptions(server.Database.Save("""
            id,email,name,email_verified,banned,totp_secret,role,password
            u1,ann@shop.test,Ann Émile-Roy,true,0,,editor,HASH
            u2,bo@shop.test,Bo 100%,false,0,JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP,editor-in-chief,HASH
            u3,bob@SHOP.test,Bob Royal-MÜLLER,true,1,,editor,HASH
            """))
        { Map = ["roles=role"] }).ShouldSucceed();
        (string Query, string Ids)[] cases =
        [
            ("contains=SHOP.te", "u1 u2 u3"), ("contains=roy", "u1 u3"), ("contains=émile", "u1"), ("contains=müller", "u3"), ("contains=%25", "u2"), ("contains=b_", ""),
            ("role=editor", "u1 u3"), ("banned=true", "u3"), ("unverified=true&contains=shop", "u2"), ("secondFactor=true", "u2"),
            ("secondFactor=false&banned=false&contains=shop", "u1"), ("search=bo&banned=true", "u3"), ("search=u1&banned=true", ""),
        ];

        foreach (var (query, ids) in cases)
        {
            List<string> found = [];
            for (string? after = ""; after is not null;)
            {
                var page = (await admin.GetAsync($"v1/admin/users?{query}&limit=1&after={after}")).ShouldBe(200).Json!;
                found.AddRange(page["items"]!.AsArray().Select(user => (string)user!["id"]!));
                after = (string?)page["next"];
            }

            string.Join(' ', found.Order()).Should().Be(ids, query);
        }

        (await browser.GetAsync("admin/users?search=&contains=shop&role=&banned=true&unverified=")).Text.Should().Contain("bob@").And.NotContain("ann@");
        (await admin.GetAsync("v1/admin/users?search=u1")).Json!["items"]![0]!["lastSignInAt"].Should().BeNull();
        await server.WhoSignsInAsync("ann@shop.test");
        ((DateTimeOffset)(await admin.GetAsync("v1/admin/users?search=u1")).Json!["items"]![0]!["lastSignInAt"]!).Should().BeCloseTo(server.Clock.GetUtcNow(), TimeSpan.FromSeconds(1));
    }
}
