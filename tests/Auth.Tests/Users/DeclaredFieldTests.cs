using System.Net.Http.Headers;
using System.Text.Json.Nodes;
using Auth.Application.Settings;
using Auth.Infrastructure.Export;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Users;

public class DeclaredFieldTests
{
    private const string Email = "mira@example.test";
    private const string Password = TestAuthServer.Password;

    private static readonly string[] Declared =
    [
        "Auth__Fields__companyName__SetBy=user", "Auth__Fields__companyName__Required=true", "Auth__Fields__companyName__MaxLength=20",
        "Auth__Fields__seats__Type=number", "Auth__Fields__seats__SetBy=user",
        "Auth__Fields__news__Type=boolean", "Auth__Fields__news__SetBy=user", "Auth__Fields__news__Label=Send me <news>",
        "Auth__Fields__plan__Type=text",
    ];

    [Theory, OnBothDatabases]
    public async Task A_field_is_in_every_view_of_its_user_and_in_the_document(Engine engine)
    {
        await using var hooks = await FakeSystem.StartAsync(_ => Microsoft.AspNetCore.Http.Results.Json(new { allow = true }));
        await using var server = await TestAuthServer.StartAsync(
            engine, [.. Declared, $"Auth__Hooks__EventsUrl={hooks.Url}/events", $"Auth__Hooks__SignInUrl={hooks.Url}/ask", $"Auth__Hooks__Secret={FakeSystem.Secret}"]);
        var (mira, admin) = (await RegisterAsync(server), await server.SignInNewUserAsync("admin"));
        var id = (await mira.GetAsync("v1/me"))["id"];
        var contract = new ApiContract((await mira.GetAsync("v1/openapi.json")).Json!);

        (await admin.PatchAsync($"v1/admin/users/{id}", new { fields = new { plan = "gold" } })).ShouldBe(200)["fields.companyName"].Should().Be("Holt & Co");

        var me = await mira.GetAsync("v1/me");
        me.Json!["fields"]!.ToString().Should().Be(JsonNode.Parse("""{"companyName":"Holt & Co","news":null,"plan":"gold","seats":3}""")!.ToString());
        contract.Breach("GET", new Uri($"{server.BaseUrl}/v1/me"), me).Should().BeNull();
        contract.Breach("GET", new Uri($"{server.BaseUrl}/v1/me"), me with { Text = me.Text.Replace("\"seats\":3", "\"seats\":\"3\"") }).Should().NotBeNull();
        (await admin.GetAsync("v1/admin/users?search=mira"))["items.0.fields.plan"].Should().Be("gold");
        (await admin.GetAsync($"v1/admin/users/{id}"))["user.fields.plan"].Should().Be("gold");

        var browser = server.NewClient();
        await browser.SignInByFormAsync(new TestUser(id, Email, Password));
        (await browser.GetAsync("session"))["user.plan"].Should().Be("gold");
        hooks.Received.Last(post => post.Path == "/ask")["data.user.fields.plan"].Should().Be("gold");
        await Programs.UntilAsync(() => Task.FromResult(hooks.Received.Any(post => post["type"] == "user.updated" && post["data.user.fields.plan"] == "gold")), "the event");

        using var export = new MemoryStream();
        await using var scope = server.Services.CreateAsyncScope();
        ActivatorUtilities.CreateInstance<Exporter>(scope.ServiceProvider).Run(export);
        System.Text.Encoding.UTF8.GetString(export.ToArray()).Should().Contain("gold");
    }

    [Theory]
    [InlineData("""{"plan":"gold"}""", "fields.plan")]
    [InlineData("""{"companyName":null}""", "fields.companyName")]
    [InlineData("""{"companyName":"  "}""", "fields.companyName")]
    [InlineData("""{"companyName":"twenty-one characters"}""", "fields.companyName")]
    [InlineData("""{"companyName":"two\nlines"}""", "fields.companyName")]
    [InlineData("""{"companyName":"\u0000"}""", "fields.companyName")]
    [InlineData("""{"companyName":"\ud800"}""", "fields.companyName")]
    [InlineData("""{"companyName":{"a":1}}""", "fields.companyName")]
    [InlineData("""{"seats":"4"}""", "fields.seats")]
    [InlineData("""{"seats":1e400}""", "fields.seats")]
    [InlineData("""{"seats":9007199254740993}""", "fields.seats")]
    [InlineData("""{"seats":4,"news":"yes"}""", "fields.news")]
    [InlineData("""{"seats":4,"seat":4}""", "fields")]
    [InlineData("""[1]""", "fields")]
    public async Task A_bad_value_is_named_and_nothing_changes(string fields, string named)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Declared);
        var mira = await RegisterAsync(server);
        var before = (await mira.GetAsync("v1/me")).Text;

        var reply = await mira.PatchAsync("v1/me", new StringContent($$"""{"name":"M","fields":{{fields}}}""", new MediaTypeHeaderValue("application/json")));

        reply.ShouldFailWith(400, "validation_failed").Json!["errors"]!.AsObject().Select(error => error.Key).Should().Equal(named);
        (await mira.GetAsync("v1/me")).Text.Should().Be(before);
    }

    [Theory, OnBothDatabases]
    public async Task Edits_keep_what_they_leave_out_even_when_they_race_or_a_field_is_no_longer_declared(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Declared);
        var mira = await RegisterAsync(server);
        await Task.WhenAll(mira.PatchAsync("v1/me", new { fields = new { news = true } }), mira.PatchAsync("v1/me", new { fields = new { companyName = "Raced" } }));
        var whole = (await mira.PatchAsync("v1/me", (await mira.GetAsync("v1/me")).Json)).ShouldBe(200);
        (whole["fields.news"], whole["fields.companyName"]).Should().Be(("true", "Raced"));

        await using var later = await server.StartAnotherAsync("Auth__Fields__seats__Type=", "Auth__Fields__seats__SetBy=", "Auth__Fields__news__Type=text");
        mira.BaseUrl = later.BaseUrl;
        (await mira.PatchAsync("v1/me", new { fields = new { companyName = "Later" } })).Json!["fields"]!.ToJsonString()
            .Should().Be("""{"companyName":"Later","news":null,"plan":null}""");

        mira.BaseUrl = server.BaseUrl;
        (await mira.GetAsync("v1/me")).Json!["fields"]!.ToJsonString().Should().Be("""{"companyName":"Later","news":true,"plan":null,"seats":3}""");
    }

    [Fact]
    public async Task A_required_field_is_demanded_of_whoever_sets_it()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. Declared, "Auth__Fields__plan__Required=true"]);
        var admin = await server.SignInNewUserAsync("admin");
        static IEnumerable<string> Named(Reply reply) => reply.ShouldBe(400).Json!["errors"]!.AsObject().Select(error => error.Key);

        Named(await server.NewClient().PostAsync("v1/users", new { email = Email, password = Password })).Should().Equal("fields.companyName");
        Named(await admin.PostAsync("v1/admin/users", new { email = Email })).Should().Equal("fields.plan");
        (await admin.PostAsync("v1/admin/users", new { email = Email, fields = new { plan = "free" } })).ShouldBe(201)["fields.plan"].Should().Be("free");
    }

    [Fact]
    public async Task Until_a_field_is_declared_a_client_s_own_use_of_the_word_is_ignored()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        var made = await server.NewClient().PostAsync("v1/users?fields=id", new { email = Email, password = Password, fields = "id,name" });

        made.ShouldBe(201).Json!.AsObject().Should().NotContainKey("fields");
        (await (await server.SignInNewUserAsync()).PatchAsync("v1/me?fields=id", new { name = "M" })).ShouldBe(200);
    }

    [Theory]
    [InlineData("Auth__Fields__Roles__Type=text", "Auth__Fields__Roles*server's own*")]
    [InlineData("Auth__Fields__9lives__Type=text", "*must be a letter*")]
    [InlineData("Auth__Fields__born__Type=date", "Auth__Fields__born__Type must be one of: text, number, boolean.")]
    [InlineData("Auth__Fields__bio__MaxLength=100000", "Auth__Fields__bio__MaxLength*")]
    [InlineData("Auth__Fields__bio=text", "Auth__Fields__bio is a section*")]
    public async Task A_wrong_declaration_stops_the_start(string setting, string message) =>
        await FluentActions.Awaiting(() => TestAuthServer.StartAsync(Engine.Sqlite, setting)).Should().ThrowAsync<SetupException>().WithMessage(message);

    [Fact]
    public async Task The_pages_ask_for_fields_show_them_as_text_and_let_only_an_administrator_set_hers()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. Declared, .. Localhost.Settings()]);
        var admin = await server.SignInNewUserAsync("admin");
        await using var browser = await Localhost.NewUserAsync(server);

        await browser.OpenAsync("signup");
        await browser.FillAsync("Email", Email);
        await browser.FillAsync("Password", Password);
        await browser.FillAsync("Company name", "far more than twenty characters");
        await browser.FillAsync("Seats", "2.5");
        await browser.Page.GetByLabel("Send me <news>").CheckAsync();
        await browser.PressAsync("Create account");
        await browser.ShouldSeeAsync("Enter one line of up to 20 characters.");
        await browser.ShouldBeAccessibleAsync();
        await browser.FillAsync("Password", Password);
        await browser.FillAsync("Company name", "Holt");
        await browser.PressAsync("Create account");
        await browser.ShouldBeOnAsync("Your account");

        var id = (await admin.GetAsync("v1/admin/users?search=mira"))["items.0.id"];
        (await admin.GetAsync($"admin/users/{id}")).Text.Should().Contain("name=\"fields.plan\"");
        var form = new Dictionary<string, string> { ["csrfToken"] = (await admin.GetAsync("csrf"))["csrfToken"], ["fields.plan"] = "<b>gold</b>" };
        (await admin.PostAsync($"admin/users/{id}/profile", new FormUrlEncodedContent(form))).ShouldBe(302);

        await browser.Page.GetByLabel("Send me <news>").UncheckAsync();
        await browser.PressAsync("Save profile");
        await browser.ShouldSeeAsync("Plan: <b>gold</b>");
        await browser.ShouldBeAccessibleAsync();
        var stored = await admin.GetAsync($"v1/admin/users/{id}");
        (stored["user.fields.seats"], stored["user.fields.news"], stored["user.fields.companyName"]).Should().Be(("2.5", "false", "Holt"));
    }

    private static async Task<TestClient> RegisterAsync(TestAuthServer server)
    {
        var made = await server.NewClient().PostAsync("v1/users", new { email = Email, password = Password, fields = new { companyName = " Holt & Co ", seats = 3 } });
        return await server.SignInAsync(new TestUser(made.ShouldBe(201)["id"], Email, Password));
    }
}
