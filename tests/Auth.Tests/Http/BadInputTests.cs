using System.Net.Http.Headers;
using System.Text;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;

namespace Auth.Tests.Http;

public class BadInputTests
{
    private const string Json = "application/json";
    private const string Form = "application/x-www-form-urlencoded";

    [Theory, OnBothDatabases]
    public async Task A_body_that_cannot_be_read_is_refused_with_its_cause(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        string[] malformed = ["{", "null", "[]", "7", "\"text\"", "{} {}", "{'a':1}", """{"a":1,"a":2}""", """{"\ud800":1}""", new string('[', 5000)];
        var huge = $$"""{"name":"{{new string('a', 64 * 1024)}}"}""";

        foreach (var path in new[] { "v1/users", "v1/sessions", "callback/credentials", "signout" })
        {
            async Task RefusesAsync(HttpContent body, int status, string code) =>
                (await server.NewClient().PostAsync(path, body)).ShouldBe(status)["code"].Should().Be(code);

            foreach (var text in malformed) await RefusesAsync(Body(text), 400, "malformed_body");
            await RefusesAsync(Body([.. "{\"email\":\""u8, 0xFF, .. "\"}"u8], Json), 400, "malformed_body");
            foreach (var type in new[] { "text/plain", "application/xml", "multipart/form-data", null }) await RefusesAsync(Body("{}", type), 415, "unsupported_media_type");
            await RefusesAsync(Body(huge), 413, "body_too_large");
            await RefusesAsync(System.Net.Http.Json.JsonContent.Create(new { withoutLength = huge }), 413, "body_too_large");
        }

        (await server.NewClient().PostAsync("v1/users", Body("email=a", Form))).ShouldFailWith(415, "unsupported_media_type");
        (await server.NewClient().PostAsync("signout", Body("a=1&a=2", Form))).ShouldBe(400)["code"].Should().Be("repeated_field");
        (await server.NewClient().PostAsync("session", Body("{"))).ShouldBe(400).Text.Should().Be("null");
    }

    [Theory, OnBothDatabases]
    public async Task A_field_that_is_mistyped_missing_or_unstorable_is_named_and_nothing_is_written(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        string[] neverText = ["7", "true", "[]", "{}", @"""a\u0000b@example.test""", @"""long enough \ud800""", @"""\udc00@example.test"""];
        var good = new Dictionary<string, string> { ["email"] = "\"mira@example.test\"", ["password"] = $"\"{TestAuthServer.Password}\"" };

        async Task NamesAsync(string field, string? value)
        {
            var members = new Dictionary<string, string>(good) { [field] = value! }.Where(m => m.Value is not null).Select(m => $"\"{m.Key}\":{m.Value}");
            var reply = await server.NewClient().PostAsync("v1/users", Body($"{{{string.Join(',', members)}}}"));
            reply.ShouldFailWith(400, "validation_failed").Json!["errors"]!.AsObject().Select(error => error.Key).Should().Equal(field);
        }

        foreach (var field in new[] { "email", "password", "username", "name" })
        {
            foreach (var value in neverText.Append($"\"{new string('a', 3000)}\"")) await NamesAsync(field, value);
        }

        foreach (var value in new[] { null, "null", "\"\"", "\" \"" })
        {
            foreach (var field in good.Keys) await NamesAsync(field, value);
        }

        foreach (var table in new[] { "auth_users", "auth_logins", "auth_tokens", "auth_audit" }) (await server.Database.CountAsync(table)).Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task At_sign_in_a_bad_login_is_named_and_any_password_is_checked(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, client) = (await server.RegisterAsync(), server.NewClient());

        foreach (var login in new[] { "null", "7", "\"\"", @"""a\u0000""", @"""\ud800""", $"\"{new string('a', 5000)}\"" })
        {
            (await client.PostAsync("v1/sessions", Body($$"""{"login":{{login}},"password":"x"}"""))).ShouldBe(400)["errors.login.0"].Should().NotBeEmpty();
        }

        foreach (var password in new[] { "", @"\u0000", @"\ud800", @"\ufffe", $@"{mira.Password}\u0000", new string('a', 60_000) })
        {
            (await client.PostAsync("v1/sessions", Body($$"""{"login":"{{mira.Email}}","password":"{{password}}"}"""))).ShouldFailWith(401, "invalid_credentials");
        }

        (await client.PostAsync("v1/sessions", new { login = mira.Email })).ShouldBe(400)["errors.password.0"].Should().Be("This is required.");
        (await client.PostAsync("v1/sessions", new { login = mira.Email, password = mira.Password, remember = "yes" })).ShouldBe(400)["errors.remember.0"].Should().NotBeEmpty();
    }

    [Theory, OnBothDatabases]
    public async Task On_the_AuthJs_route_odd_credentials_are_an_ordinary_failure(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var browser = server.NewClient();
        var token = (await browser.GetAsync("csrf"))["csrfToken"];
        HttpContent[] bodies =
        [
            Body($"csrfToken={token}&email=%00&password=%00", Form),
            Body($"csrfToken={token}&email=%ff%&password=%ED%A0%80&callbackUrl=%", Form),
            Body($$"""{"csrfToken":"{{token}}","email":{"$ne":null},"password":[1]}"""),
            Body($$"""{"csrfToken":"{{token}}","email":"\ud800","password":null,"callbackUrl":"/\ud800"}"""),
        ];

        foreach (var body in bodies) (await browser.PostAsync("callback/credentials", body)).ShouldBe(302).Location.Should().Contain("error=CredentialsSignin");
        (await browser.PostAsync("signout", Body("""{"csrfToken":"\ud800"}"""))).Location.Should().Contain("error=MissingCSRF");
        (await browser.PostAsync("signup", Body($$"""{"csrfToken":"{{token}}","name":"\ud800\u0000","callbackUrl":"\ud800"}"""))).ShouldBe(400);
    }

    [Theory, OnBothDatabases("database"), OnBothDatabases("jwt")]
    public async Task A_mangled_cookie_or_bearer_token_counts_as_signed_out(Engine engine, string strategy)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__Session__Strategy={strategy}");
        var (mira, owner) = (await server.RegisterAsync(), server.NewClient());
        await owner.SignInByFormAsync(mira, AuthJsVersion.V5);
        var real = owner.Cookies["authjs.session-token"];

        foreach (var value in new[] { real[..^2], real[1..], $"{real}x", "....", "a.b.c.d.e", "e30..AA.AA.AA", "%00", "%ff%", "\"", "' OR 1=1", new string('a', 6000) })
        {
            var browser = server.NewClient();
            foreach (var name in owner.Cookies.Keys.Append("authjs.callback-url")) browser.Cookies[name] = value;

            (await browser.GetAsync("v1/me")).ShouldFailWith(401, "unauthenticated");
            (await browser.GetAsync("signin")).ShouldBe(200);
            (await browser.WhoAmIAsync()).Should().BeNull();
            browser.Cookies.Should().NotContainKey("authjs.session-token");
            browser.Bearer = value;
            (await browser.GetAsync("v1/me")).ShouldFailWith(401, "unauthenticated").Header("WWW-Authenticate").Should().Be("Bearer");
        }
    }

    [Theory, OnBothDatabases]
    public async Task An_odd_query_or_route_is_never_a_server_error(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var client = await server.SignInAsync(await server.RegisterAsync());

        foreach (var path in new[] { "signin", "signup", "signout", "error", "session", "account", "verify-request", "v1/me" })
        {
            foreach (var query in new[] { "callbackUrl=%00&error=%00&code=%ff", "callbackUrl=/a&callbackUrl=/b&error=a&error=b", "&&=&%" })
            {
                (await client.GetAsync($"{path}?{query}")).Status.Should().BeLessThan(500, $"{path}?{query}");
            }
        }

        (await client.GetAsync("v1/nothing")).ShouldFailWith(404, "not_found");
        (await client.GetAsync("v1/nothing.json")).ShouldFailWith(404, "not_found");
        (await client.PutAsync("v1/sessions")).ShouldFailWith(405, "method_not_allowed");
    }

    [Fact]
    public async Task Headers_over_32_KB_are_refused()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var client = server.NewClient();
        client.Cookies["authjs.session-token"] = new string('a', 33 * 1024);

        (await client.GetAsync("session")).ShouldBe(431);
    }

    [Fact]
    public async Task Undefined_stands_for_a_missing_field_unless_it_is_the_only_login_given()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (mira, password) = (await server.RegisterAsync(), TestAuthServer.Password);
        var namesake = (await server.NewClient().PostAsync("v1/users", new { username = "undefined", password })).ShouldBe(201)["id"];

        foreach (var (email, username, id) in new[] { ("undefined", mira.Email, mira.Id), ("undefined", "", namesake), ("", "undefined", namesake) })
        {
            var browser = server.NewClient();
            await browser.PostFormAsync("callback/credentials", new { email, username, password });
            (await browser.WhoAmIAsync()).Should().Be(id);
        }
    }

    private static ByteArrayContent Body(string text, string? type = Json) => Body(Encoding.UTF8.GetBytes(text), type);

    private static ByteArrayContent Body(byte[] bytes, string? type) => new(bytes) { Headers = { ContentType = type is null ? null : new MediaTypeHeaderValue(type) } };
}
