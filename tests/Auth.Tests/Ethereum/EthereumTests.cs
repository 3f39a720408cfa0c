using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Auth.Tests.Import;

namespace Auth.Tests.Ethereum;

public class EthereumTests
{
    private const string Route = "v1/sessions/siwe";

    [Theory, OnBothDatabases]
    public async Task A_nonce_works_once_and_only_in_the_browser_that_asked(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Wallet.Setting);
        var (wallet, client) = (await Wallet.CreateAsync(), server.NewClient());
        var id = (await wallet.SignInAsync(server)).ShouldBe(201)["user.id"];
        await client.GetAsync("csrf");
        var signed = await wallet.ProveAsync(server, client, new { statement = "Grüße ☃", resources = new List<string> { "https://example.test/terms" } });

        (await server.NewClient().PostAsync(Route, signed)).ShouldFailWith(401, "invalid_nonce");
        var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => client.PostAsync(Route, signed)));

        replies.Should().ContainSingle(reply => reply.Status == 201).Which["user.id"].Should().Be(id);
        replies.Where(reply => reply.Status != 201).Should().OnlyContain(reply => reply.Status == 401);
    }

    [Theory, OnBothDatabases]
    public async Task A_wallet_that_Better_Auth_kept_with_its_chains_is_its_imported_user(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Wallet.Setting);
        var wallet = await Wallet.CreateAsync();
        server.ImportText($$"""
            {"user": [{"id": "a", "email": "a@example.test"}], "account": [
              {"userId": "a", "providerId": "siwe", "accountId": "{{wallet.Address}}:1"}, {"userId": "a", "providerId": "siwe", "accountId": "{{wallet.Address}}:137"}]}
            """);

        (await wallet.SignInAsync(server)).ShouldBe(201)["user.id"].Should().Be("a");
    }

    [Theory, OnBothDatabases(AuthJsVersion.V4), OnBothDatabases(AuthJsVersion.V5)]
    public async Task A_csrf_token_serves_as_the_nonce_once_and_is_replaced(Engine engine, AuthJsVersion version)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Wallet.Setting);
        var (wallet, client, copy) = (await Wallet.CreateAsync(), server.NewClient(), server.NewClient());
        var token = (await client.GetAsync("csrf"))["csrfToken"];
        foreach (var (name, value) in client.Cookies) copy.Cookies[name] = value;
        var (message, signature) = await wallet.ProveAsync(server, token);

        (await client.PostFormAsync("callback/siwe", new { message, signature }, version)).ShouldBe(200);

        (await client.WhoAmIAsync()).Should().NotBeNull();
        (await client.GetAsync("csrf"))["csrfToken"].Should().NotBe(token);
        (await copy.PostFormAsync("callback/siwe", new { message, signature }, version))["url"].Should().Contain("code=invalid_nonce");
        (await copy.WhoAmIAsync()).Should().BeNull();
    }

    [Fact]
    public async Task Each_fault_in_a_message_or_signature_has_its_code()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Wallet.Setting, "Auth__Ethereum__ChainIds=1,10");
        var (wallet, client, now) = (await Wallet.CreateAsync(), server.NewClient(), server.Clock.GetUtcNow());
        (object Change, string Code)[] changes =
        [
            (new { domain = "example.test" }, "wrong_domain"), (new { uri = "https://example.test" }, "wrong_domain"), (new { scheme = "https" }, "wrong_domain"),
            (new { chainId = 5 }, "wrong_chain"), (new { nonce = "neverissued" }, "invalid_nonce"), (new { expirationTime = now }, "message_expired"),
            (new { notBefore = now.AddMinutes(1) }, "message_expired"), (new { issuedAt = now.AddHours(-1) }, "message_expired"),
            (new { address = (await Wallet.CreateAsync()).Address }, "invalid_signature"),
        ];
        foreach (var (change, code) in changes) (await client.PostAsync(Route, await wallet.ProveAsync(server, client, change))).ShouldFailWith(401, code);

        var good = await wallet.ProveAsync(server, client);
        foreach (var message in new[] { "hello", "{", "{}", """{"resources":[null],"chainId":{}}""", good.Message + "\n" })
        {
            (await client.PostAsync(Route, good with { Message = message })).ShouldFailWith(401, "invalid_message");
        }

        foreach (var signature in new[] { "zz", "0x1", "0x12", "0x" + new string('0', 130), "0x" + new string('f', 128) })
        {
            (await client.PostAsync(Route, good with { Signature = signature })).ShouldFailWith(401, "invalid_signature");
        }

        var refused = await client.PostFormAsync("callback/siwe", new { message = good.Message, signature = "0x" + new string('a', 448) });
        refused.Location.Should().Contain("code=contract_wallet_unsupported");
        (await client.GetAsync(refused.Location!)).Text.Should().Contain("Smart-contract wallets cannot sign in here");
    }

    [Fact]
    public async Task Signatures_with_a_bare_recovery_id_or_in_compact_form_verify()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Wallet.Setting);
        var (wallet, client) = (await Wallet.CreateAsync(), server.NewClient());
        Func<byte[], byte[]>[] forms = [s => [.. s[..64], (byte)(s[64] - 27)], s => [.. s[..32], (byte)(s[32] | ((s[64] - 27) << 7)), .. s[33..64]]];

        foreach (var form in forms)
        {
            var signed = await wallet.ProveAsync(server, client);
            (await client.PostAsync(Route, signed with { Signature = "0x" + Convert.ToHexString(form(Convert.FromHexString(signed.Signature[2..]))) })).ShouldBe(201);
        }
    }

    [Theory, OnBothDatabases]
    public async Task One_signed_message_sent_twenty_times_to_two_instances_gives_one_session(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Wallet.Setting);
        await using var other = await server.StartAnotherAsync($"AUTH_URL={server.Origin}");
        var proof = await (await Wallet.CreateAsync()).ProveAsync(server, server.NewClient());

        var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(i => (i % 2 == 0 ? server : other).NewClient().PostAsync("v1/sessions/siwe", proof)));

        replies.Should().ContainSingle(reply => reply.Status == 201);
        replies.Where(reply => reply.Status != 201).Should().AllSatisfy(reply => reply.ShouldFailWith(401, "invalid_nonce"));
    }

    [Fact]
    public async Task An_address_is_one_user_in_whichever_case_the_wallet_reports_it()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Wallet.Setting);
        var (wallet, client) = (await Wallet.CreateAsync(), server.NewClient());
        var id = (await wallet.SignInAsync(server)).ShouldBe(201)["user.id"];

        foreach (var address in new[] { wallet.Address.ToLowerInvariant(), $"0x{wallet.Address[2..].ToUpperInvariant()}" })
        {
            var message = (await client.PostAsync("v1/sessions/siwe/nonce", new { address })).ShouldBe(201)["message"];
            (await client.PostAsync("v1/sessions/siwe", new { message, signature = await wallet.SignAsync(message) }))["user.id"].Should().Be(id);
        }
    }
}
