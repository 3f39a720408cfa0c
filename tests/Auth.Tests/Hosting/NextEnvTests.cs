using System.Text.Json;
using Auth.Tests.Cli;
using Auth.Tests.Harness;
using Auth.WebApi.Hosting;

namespace Auth.Tests.Hosting;

/// <summary>A Next.js application's .env files mean the same here.</summary>
public sealed class NextEnvTests : IDisposable
{
    private const string Lines = """
        PLAIN=a=b+c/d==
        export SPACED = two words  # a comment
        ESCAPED=ab\$cd\$
        QUOTED_ESCAPED="ab\$cd"
        SINGLE='ab\$cd and $PLAIN'
        BACKTICK=`it's "$PLAIN"`
        URL=smtp://me:${SMTP_PASSWORD}@host:$PORT/x
        SMTP_PASSWORD=p%40ss
        PORT=587
        CHAIN=${URL}?from=$OUTER
        DEFAULT=${MISSING:-fallback}
        NESTED=${MISSING:-${PORT}}
        SET_DEFAULT=${OUTER:-fallback}
        SIBLING_DEFAULT=${EMPTY:-fallback}
        GONE=a${MISSING}b
        EMPTY=
        FROM_EMPTY=a$EMPTY-b
        PRICE=5$
        SIGNS=a$-b$ c
        STOPPED=${PORT}$
        LINES="one\ntwo\rthree"
        LITERAL='one\ntwo'
        MULTI="one
        two"
        HASH="with # in it" # and a comment
        CUT=with#hash
        INNER="say \"hi\""
        APOSTROPHE='it\'s # one'
        HALF="open
        COLON: value
        TWICE=first
        TWICE=last
        dotted.name-1=x
        SHADOWED=from the file
        USES_SHADOWED=$SHADOWED
        LAYERED=env
        USES_LAYERED=$LAYERED
        """;

    private readonly string _folder = Directory.CreateTempSubdirectory("auth-env-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory, InlineData("production", "\n"), InlineData("development", "\r\n"), InlineData("test", "\n")]
    public async Task Every_variable_has_the_value_that_Next_js_gives_it(string mode, string lineEnding)
    {
        Dictionary<string, string> environment = new() { ["NODE_ENV"] = mode, ["OUTER"] = "outer", ["SHADOWED"] = "from the environment" };
        await File.WriteAllTextAsync(Path.Combine(_folder, ".env"), Lines.ReplaceLineEndings(lineEnding));
        foreach (var file in new[] { "local", "production", "production.local", "development", "development.local", "test" })
        {
            await File.WriteAllTextAsync(Path.Combine(_folder, $".env.{file}"), $"LAYERED={file}\nIN_{file.Replace('.', '_')}=${{PORT}}|${{LAYERED}}\n");
        }

        var theirs = JsonSerializer.Deserialize<Dictionary<string, string>>(await NodeScript.RunAsync("next-env.js", JsonSerializer.Serialize(environment), _folder))!;

        theirs.Should().Contain("URL", "smtp://me:p%40ss@host:587/x");
        new EnvFiles(_folder, environment.GetValueOrDefault).Variables.ToDictionary(v => v.Key, v => v.Value.Value).Should().BeEquivalentTo(theirs);
    }

    [Theory, InlineData("pa$word"), InlineData("$2b$10$abc"), InlineData("a$$b"), InlineData("$NAME")]
    public void A_bare_dollar_that_names_no_variable_stays(string value)
    {
        File.WriteAllText(Path.Combine(_folder, ".env"), $"NAME={value}");

        new EnvFiles(_folder, _ => null).Variables["NAME"].Value.Should().Be(value);
    }

    [Theory]
    [OnBothDatabases(@"long-enough-for-a-secret-0123456\$789", "long-enough-for-a-secret-0123456$789")]
    [OnBothDatabases("${SHARED_WITH_THE_APPLICATION}", "long-enough-for-a-secret-0123456789")]
    public async Task What_was_stored_under_the_text_of_a_secret_still_opens_and_the_start_says_that_they_differ(Engine engine, string written, string meant)
    {
        await using var database = await TestDatabase.CreateAsync(engine);
        await using var before = await TestAuthServer.StartAsync(
            database, $"AUTH_SECRET={written}", "Auth__Session__Strategy=jwt", "Auth__Passwords__PepperId=1", $"Auth__Passwords__Peppers__1={written}");
        var (mira, browser) = (await before.RegisterAsync(), before.NewClient());
        await browser.SignInByFormAsync(mira);
        var app = await AuthenticatorApp.EnrolAsync(before, mira);
        await before.StopAsync();
        await File.WriteAllTextAsync(Path.Combine(database.Folder, ".env"), $"""
            AUTH_SECRET="{written}"
            Auth__Passwords__Peppers__1={written}
            Auth__Passwords__PepperId=1
            SHARED_WITH_THE_APPLICATION={meant}
            """);

        await using (var server = await ServerProcess.StartAsync(database, "AUTH_SECRET"))
        {
            browser.BaseUrl = server.BaseUrl;
            (await browser.WhoAmIAsync()).Should().Be(mira.Id);
            (await server.NewClient().SignInAsync(mira.Email, "not her password")).ShouldBe(401);
            (await server.NewClient().SignInAsync(mira.Email, mira.Password, app.NextCode())).ShouldBe(201);
            string.Join('\n', server.Lines).Should().ContainAll("AUTH_SECRET in .env is read as Next.js", "Peppers__1 in .env is read as Next.js").And.NotContain("long-enough");
        }

        await using var after = await TestAuthServer.StartAsync(database, $"AUTH_SECRET={meant}", "Auth__Passwords__PepperId=1", $"Auth__Passwords__Peppers__1={meant}");
        after.Log.Text.Should().NotContain("Some stored data is encrypted");
        (await after.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "second_factor_required");
    }

    [Theory, InlineData("production", ".env", ".env.production"), InlineData("test", ".env.local", ".env")]
    public async Task A_secret_that_the_files_of_a_mode_displace_still_opens_what_it_stored(string mode, string before, string now)
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await using var first = await TestAuthServer.StartAsync(database);
        var mira = await first.RegisterAsync();
        var app = await AuthenticatorApp.EnrolAsync(first, mira);
        await first.StopAsync();
        await File.WriteAllTextAsync(Path.Combine(database.Folder, before), $"AUTH_SECRET={TestAuthServer.Secret}\nDATABASE_URL=./auth.db");
        await File.WriteAllTextAsync(Path.Combine(database.Folder, now), "AUTH_SECRET=another-secret-that-is-long-enough-0123\nDATABASE_URL=auth.db");

        await using var server = await ServerProcess.StartAsync(database, "AUTH_SECRET", "DATABASE_URL", $"NODE_ENV={mode}");

        (await server.NewClient().SignInAsync(mira.Email, mira.Password, app.NextCode())).ShouldBe(201);
        string.Join('\n', server.Lines).Should().ContainAll($"AUTH_SECRET comes from {now}. ", $"they are in the database that {before} names");
    }

    [Fact]
    public async Task A_database_that_refers_to_nothing_does_not_become_a_new_SQLite_file()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await File.WriteAllTextAsync(Path.Combine(database.Folder, ".env"), "DATABASE_URL=${POSTGRES_PRISMA_URL}");

        (await new Shell(database, "DATABASE_URL").RunAsync("migrate")).ShouldExitWith(1).Errors.Should().Contain("DATABASE_URL in .env refers to");
    }
}
