using System.DirectoryServices.Protocols;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Auth.Infrastructure.Sessions;
using Auth.Tests.AuthJs;
using Auth.Tests.Cli;
using Auth.Tests.Credentials;
using Auth.Tests.Harness;
using Auth.Tests.Import;
using Auth.Tests.Links;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Identity;
using Org.BouncyCastle.Crypto.Generators;

namespace Auth.Tests.Upgrades;

/// <summary>Compiles only in a checkout of the release, where it uses every feature and keeps what is left.</summary>
public sealed class MakeFixtures
{
    private const string Origin = Installation.Origin;
    private const string LegacyPepper = "the old system's pepper";

    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Dictionary<string, TestUser> _users = [];
    private readonly Dictionary<string, string> _secrets = [];
    private readonly Dictionary<string, IDictionary<string, string>> _browsers = [];
    private readonly Dictionary<string, object> _keys = [];
    private readonly Dictionary<string, JsonNode?> _answers = [];
    private TestServer _server = null!;
    private TestClient _admin = null!;
    private Shell _shell = null!;
    private bool _hearsEvents = true;

    [Theory, OnBothDatabases]
    public async Task Make(Engine engine)
    {
        await using var database = await TestDatabase.CreateDirectAsync(engine);
        await using var application = await FakeSystem.StartAsync(Answer);
        await using var slapd = await Slapd.StartAsync();
        var providers = await OAuthProviders.StartAsync();
        string[] settings =
        [
            $"AUTH_URL={Origin}", Wallet.Setting, $"Auth__Passwords__LegacyPepper={LegacyPepper}",
            "Auth__Passwords__PepperId=1", "Auth__Passwords__Peppers__1=a-pepper-for-the-kept-databases",
            $"Auth__Hooks__Secret={FakeSystem.Secret}", "Auth__Hooks__Timeout=00:00:15",
            $"Auth__Hooks__SignInUrl={application.Url}/sign-in", $"Auth__Hooks__EventsUrl={application.Url}/events",
            .. application.AsProvider(), .. application.AsProvider("moving"),
            "Auth__Providers__moving__KeepPassword=true",
            .. slapd.AsProvider(), $"Auth__Providers__corp__Roles__staff={Slapd.Admins}",
            .. providers.Oidc(), .. providers.OAuth(),
        ];
        await using var server = await TestServer.StartAsync(database, settings);
        (_server, _shell) = (server, new Shell(database, settings));

        await AddAdministrationAsync();
        await AddImportedUsersAsync();
        // The commands above ran on the real clock, which the server's must not lag behind.
        server.Clock.Advance(TimeSpan.FromMinutes(10));
        await AddPasswordsAsync();
        await AddFactorsAsync();
        await AddLinkedAccountsAsync(slapd);
        await AddSessionsAsync();
        server.Clock.Advance(TimeSpan.FromMinutes(1));
        await AddUnfinishedStepsAsync();
        await AddWrongGuessesAsync();
        await AddQueuedMessagesAsync();
        await RecordAnswersAsync();
        await server.StopAsync();

        var path = Path.Combine(Environment.GetEnvironmentVariable("FIXTURES")!, $"{engine}");
        var held = new
        {
            Time = server.Clock.GetUtcNow(),
            Users = _users,
            Secrets = _secrets,
            Browsers = _browsers,
            Keys = _keys,
        };
        await File.WriteAllTextAsync($"{path}.held.json", JsonSerializer.Serialize(held, Readable) + "\n");
        await File.WriteAllLinesAsync(
            $"{path}.answers.jsonl", _answers.Select(pair => JsonSerializer.Serialize(new { pair.Key, pair.Value })));
        await File.WriteAllTextAsync($"{path}.sql", await Installation.DumpAsync(database));
        await File.WriteAllTextAsync($"{path}.export.jsonl", await RunAsync("export -") + "\n");
    }

    private IResult Answer(ReceivedPost post) => post.Path switch
    {
        "/sign-in" => Results.Json(new { allow = true, claims = new { plan = "pro" } }),
        "/events" => Results.StatusCode(_hearsEvents ? 204 : 503),
        _ => Results.Json(new { id = 42, email = $"{post["fields.username"]}@example.test", emailVerified = true }),
    };

    private async Task<string> RunAsync(string arguments, string input = "") =>
        (await _shell.RunAsync(arguments, input)).ShouldExitWith(0).Output.Trim();

    private async Task<TestUser> AddAsync(string name) =>
        _users[name] = await _server.RegisterVerifiedAsync($"{name}@example.test");

    private void Remember(string name, string id, string login = "", string password = TestServer.Password) =>
        _users[name] = new TestUser(id, login, password);

    private async Task AddAdministrationAsync()
    {
        await RunAsync("users create --admin --email admin@example.test", TestServer.Password);
        var signedIn = (await _server.NewClient().SignInAsync("admin@example.test", TestServer.Password)).ShouldBe(201);
        Remember("admin", signedIn["user.id"], "admin@example.test");
        _admin = await _server.SignInAsync(_users["admin"]);

        _secrets["command-line key"] = await RunAsync("api-keys create Nightly");
        var key = (await _admin.PostAsync("v1/admin/api-keys", new { name = "Billing" })).ShouldBe(201);
        var revoked = (await _admin.PostAsync("v1/admin/api-keys", new { name = "Leaked" })).ShouldBe(201);
        (await _admin.DeleteAsync($"v1/admin/api-keys/{revoked["id"]}")).ShouldBe(204);
        (_secrets["administrator's key"], _secrets["revoked key"]) = (key["key"], revoked["key"]);

        var banned = await AddAsync("banned");
        (await _admin.PostAsync($"v1/admin/users/{banned.Id}/ban", new { reason = "Spam" })).ShouldBe(204);

        var profile = new { username = "Editor_1", name = "Åsa \"E\" 🔑", password = TestServer.Password };
        var editor = (await _admin.PostAsync("v1/admin/users", profile)).ShouldBe(201)["id"];
        string[] roles = ["editor", "billing"];
        (await _admin.PutAsync($"v1/admin/users/{editor}/roles", new { roles })).ShouldBe(204);
        Remember("editor", editor, profile.username);
    }

    private async Task AddImportedUsersAsync()
    {
        const string password = "password";
        var (salt, bytes) = (new string('a', 32), Encoding.UTF8.GetBytes(password));
        var scrypt = SCrypt.Generate(bytes, Encoding.ASCII.GetBytes(salt), 16384, 16, 1, 64);
        Dictionary<string, string> hashes = new()
        {
            ["bcrypt"] = BCrypt.Net.BCrypt.HashPassword(password, 4),
            ["peppered-bcrypt"] = BCrypt.Net.BCrypt.HashPassword(password + LegacyPepper, 4),
            ["sha256"] = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(password + salt))),
            ["scrypt"] = $"{salt}:{Convert.ToHexStringLower(scrypt)}",
            ["identity"] = new PasswordHasher<object>().HashPassword(new(), password),
            ["argon2"] = "$argon2id$v=19$m=256,t=2,p=2$c29tZXNhbHQ$bQk8UB/VmZZF4Oo79iDXuL5/0ttZwg2f/5U52iv1cDc",
            ["deleted"] = Imports.Hash,
        };
        var (token, expires) = (Guid.NewGuid().ToString(), _server.Clock.GetUtcNow().AddDays(20));
        var source = new
        {
            users = hashes.Select(hash => new
            {
                id = hash.Key,
                email = $"{hash.Key}@example.test",
                password = hash.Value,
                salt = hash.Key == "sha256" ? salt : null,
            }),
            accounts = new[] { new { userId = "argon2", provider = "github", providerAccountId = 5 } },
            sessions = new[] { new { userId = "bcrypt", sessionToken = token, expires } },
        };
        await RunAsync($"import {_server.Database.Save(JsonSerializer.Serialize(source))}");
        (await _admin.DeleteAsync("v1/admin/users/deleted")).ShouldBe(204);
        foreach (var id in hashes.Keys.SkipLast(1)) Remember(id, id, $"{id}@example.test", password);

        var jwt = new NextAuthJwt(AuthJsVersion.V5, "__Secure-");
        Dictionary<string, string> Holding(string value) => new() { [jwt.CookieName] = value.Trim() };
        _browsers["imported session"] = Holding(token);
        _browsers["unseen Auth.js cookie"] = Holding(await jwt.EncodeAsync(new { sub = "scrypt" }));
        _browsers["adopted Auth.js cookie"] = Holding(await jwt.EncodeAsync(new { sub = "identity" }));
        var adopted = _server.Browser(_browsers["adopted Auth.js cookie"][jwt.CookieName], jwt.CookieName);
        (await adopted.WhoAmIAsync()).Should().Be("identity");
    }

    private async Task AddPasswordsAsync()
    {
        await AddAsync("peppered");
        _users["punycode"] = await _server.RegisterAsync("anna@xn--mller-kva.example", "first anna's walnut 12");
        _users["unicode"] = await _server.RegisterAsync("anna@müller.example", "second anna's hazel 34");

        await using var plain = await _server.StartAnotherAsync("Auth__Passwords__PepperId=none");
        _users["unpeppered"] = await plain.RegisterAsync("unpeppered@example.test");
        var lengthy = $"{TestServer.Password}, and then enough words to pass the 72 bytes that bcrypt reads";
        _users["lengthy"] = await plain.RegisterAsync("lengthy@example.test", lengthy);
    }

    private async Task AddFactorsAsync()
    {
        var app = await AuthenticatorApp.EnrolAsync(_server, await AddAsync("totp"));
        (await _server.NewClient().SignInAsync(_users["totp"].Email, TestServer.Password, app.RecoveryCodes[0]))
            .ShouldBe(201);
        _secrets["totp"] = app.Secret;
        _secrets["spent recovery code"] = app.RecoveryCodes[0];
        _secrets["recovery code"] = app.RecoveryCodes[1];

        foreach (var (name, isSecondFactor) in new[] { ("passkey", false), ("security-key", true) })
        {
            var key = new SoftwareKey(Origin) { VerifiesUser = !isSecondFactor, Counter = 5 };
            (await key.EnrolAsync(await _server.SignInAsync(await AddAsync(name)), isSecondFactor, name)).ShouldBe(201);
            using var pair = ECDsa.Create(key.Key);
            _keys[name] = new { key.Id, key.UserHandle, PrivateKey = pair.ExportECPrivateKey() };
        }
    }

    private async Task AddLinkedAccountsAsync(Slapd slapd)
    {
        var token = new { refresh_token = "kept-refresh-token" };
        var oidc = new { sub = "s-1", email = "oidc@example.test", email_verified = true };
        Remember("oidc", await SignInAtAsync("acme", new { profile = oidc, token }));
        Remember("oauth", await SignInAtAsync("github", new { profile = new { id = 7, login = "octo" } }));

        Remember("http", (await _server.SignInWithAsync("legacy", "http")).ShouldBe(201)["user.id"]);
        var moved = (await _server.SignInWithAsync("moving", "moved")).ShouldBe(201);
        Remember("moved", moved["user.id"], "moved@example.test");

        var guid = Guid.NewGuid();
        slapd.Send(new ModifyRequest(
            $"uid=mira,{Slapd.People}", DirectoryAttributeOperation.Add, "objectClass", "extensibleObject"));
        slapd.Send(new ModifyRequest(
            $"uid=mira,{Slapd.People}", DirectoryAttributeOperation.Add, "objectGUID", [guid.ToByteArray()]));
        Remember("ldap", (await _server.SignInWithAsync("corp")).ShouldBe(201)["user.id"]);
        _secrets["objectGUID"] = guid.ToString();

        var wallet = _secrets["wallet"] = "0x" + RandomNumberGenerator.GetHexString(64, lowercase: true);
        var (domain, issuedAt, nonce) = (new Uri(Origin).Host, _server.Clock.GetUtcNow(), await NonceAsync());
        var parts = new { domain, uri = Origin, version = "1", chainId = 1, nonce, issuedAt };
        var message = await Viem.AskAsync("compose", wallet, parts);
        var signed = new { message, signature = await Viem.AskAsync("sign", wallet, message) };
        Remember("wallet", (await _server.NewClient().PostAsync("v1/sessions/siwe", signed)).ShouldBe(201)["user.id"]);
    }

    private async Task<string> SignInAtAsync(string provider, object script)
    {
        var browser = _server.NewClient();
        await browser.GetAsync(new Uri(await browser.AuthorizeAsync(provider, script)).PathAndQuery);
        return await browser.WhoAmIAsync() ?? throw new InvalidOperationException($"{provider} signed nobody in.");
    }

    private async Task<string> NonceAsync() =>
        (await _server.NewClient().PostAsync("v1/sessions/siwe/nonce", new { })).ShouldBe(201)["nonce"];

    private async Task AddSessionsAsync()
    {
        var user = await AddAsync("signed-in");
        _secrets["session"] = (await _server.SignInAsync(user)).Bearer!;
        var ended = await _server.SignInAsync(user);
        (await ended.DeleteAsync("v1/sessions/current")).ShouldBe(204);
        _secrets["ended session"] = ended.Bearer!;

        await using var jwt = await _server.StartAnotherAsync("Auth__Session__Strategy=jwt");
        foreach (var (strategy, server) in new[] { ("database", _server), ("jwt", jwt) })
        {
            foreach (var version in new[] { AuthJsVersion.V4, AuthJsVersion.V5 })
            {
                var browser = server.NewClient();
                await browser.SignInByFormAsync(user, version);
                (await browser.WhoAmIAsync()).Should().Be(user.Id);
                _browsers[$"{strategy} {version}"] = browser.Cookies;
            }
        }
    }

    private async Task AddUnfinishedStepsAsync()
    {
        foreach (var name in new[] { "verifying", "disowning" })
        {
            _users[name] = await _server.RegisterAsync($"{name}@example.test");
            _secrets[$"{name} link"] = (await _server.Mail.NextAsync(_users[name].Email, "Verify")).Token;
        }

        _secrets["reset link"] = (await _server.MailResetAsync((await AddAsync("resetting")).Email)).Token;
        _secrets["magic link"] = (await _server.MailMagicLinkAsync((await AddAsync("magic")).Email)).Token;
        _secrets["stranger's magic link"] = (await _server.MailMagicLinkAsync("stranger@example.test")).Token;
        var changing = await _server.SignInAsync(await AddAsync("changing"));
        _secrets["email change link"] = (await _server.MailEmailChangeAsync(changing, "changed@example.test")).Token;

        var halfway = await _server.NewClient().SignInAsync(_users["totp"].Email, TestServer.Password);
        _secrets["challenge"] = halfway.ShouldFailWith(401, "second_factor_required")["challenge"];
        _secrets["wallet nonce"] = await NonceAsync();
    }

    private async Task AddWrongGuessesAsync()
    {
        var known = _server.NewClient();
        await known.SignInByFormAsync(await AddAsync("throttled"));
        _browsers["known"] = known.Cookies.Where(cookie => cookie.Key.EndsWith("auth.browser", StringComparison.Ordinal))
            .ToDictionary();
        await AddAsync("nearly-throttled");

        foreach (var (name, guesses) in new[] { ("throttled", 8), ("nearly-throttled", 7) })
        {
            for (var i = 0; i < guesses; i++)
            {
                (await _server.NewClient().SignInAsync(_users[name].Email, "a wrong guess")).ShouldBe(401);
            }
        }
    }

    private async Task AddQueuedMessagesAsync()
    {
        await Machine.UntilAsync(async () => await _server.Database.CountAsync("auth_outbox") == 0, "an empty outbox");

        // With a file in the place of the mail folder, mail stays queued.
        var folder = Path.Combine(_server.Database.Folder, "mail");
        Directory.Delete(folder, recursive: true);
        await File.WriteAllTextAsync(folder, "");
        _hearsEvents = false;
        _users["queued"] = await _server.RegisterAsync("queued@example.test");
        await Machine.UntilAsync(
            async () => await _server.Database.CountAsync("auth_outbox WHERE attempts > 0") == 2, "two failed deliveries");
    }

    private async Task RecordAnswersAsync()
    {
        string[] lists = ["v1/admin/api-keys", "v1/admin/users?limit=100"];
        var ofEachUser = _users.Values.SelectMany(user =>
            new[] { $"v1/admin/users/{user.Id}", $"v1/admin/audit?userId={user.Id}" });
        foreach (var path in lists.Concat(ofEachUser)) _answers[path] = (await _admin.GetAsync(path)).ShouldBe(200).Json;
    }
}
