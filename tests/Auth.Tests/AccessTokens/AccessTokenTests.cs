using System.Text.Json.Nodes;
using Auth.Application.AccessTokens;
using Auth.Tests.Harness;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Auth.Tests.AccessTokens;

public class AccessTokenTests
{
    public const string Setting = "Auth__AccessTokens__Audience=orders";

    [Theory, OnBothDatabases]
    public async Task A_token_names_its_user_verifies_from_any_instance_s_keys_and_opens_nothing_here(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Setting);
        await using var other = await server.StartAnotherAsync();
        var admin = await server.SignInNewUserAsync("admin");

        var (issued, keys) = (IssueAsync(admin), KeysAsync(other));
        var token = new JsonWebToken(await issued);

        (await VerifiesAsync(token.EncodedToken, await keys)).Should().BeTrue();
        (token.Issuer, token.Audiences.Single(), token.Subject, token.GetPayloadValue<string[]>("roles").Single()).Should().Be((server.BaseUrl, "orders", admin.User.Id, "admin"));
        (token.ValidTo - token.IssuedAt).Should().Be(TimeSpan.FromMinutes(5));
        JsonNode.Parse(await keys)!["keys"]![0]!.AsObject().Select(member => member.Key).Should().BeEquivalentTo("kid", "n", "e", "kty", "alg", "use");
        (await server.Database.QueryAsync("SELECT box FROM auth_signing_keys")).Should().HaveCount(2).And.OnlyContain(row => !$"{row[0]}".Contains("PRIVATE"));
        (await server.NewClient().GetAsync(".well-known/openid-configuration"))["issuer"].Should().Be(token.Issuer);

        var holder = server.NewClient();
        holder.Cookies["authjs.session-token"] = token.EncodedToken;
        (await holder.WhoAmIAsync()).Should().BeNull();
        holder.Bearer = token.EncodedToken;
        foreach (var route in new[] { "v1/me", "v1/admin/users" }) (await holder.GetAsync(route)).ShouldBe(401);
        (await holder.PostAsync("v1/sessions/current/token")).ShouldBe(401);
    }

    [Theory, OnBothDatabases]
    public async Task Keys_that_were_fetched_a_day_before_verify_every_token_however_often_they_rotate(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Setting, "Auth__AccessTokens__RotateEvery=2.00:00:00");
        var (mira, signers) = (await server.SignInNewUserAsync(), new HashSet<string>());
        Queue<string> fetched = new([await KeysAsync(server)]);
        var earlier = await IssueAsync(mira);

        for (var step = 0; step < 32; step++)
        {
            if (step is 0 or 1 or 2 or 20) (await server.SendAsync(new RotateSigningKey(Revoke: false))).Error.Should().BeNull();
            var token = await IssueAsync(mira);

            (await VerifiesAsync(token, fetched.Peek())).Should().BeTrue("a verifier may hold keys of a day ago, at step {0}", step);
            if (step == 0) (await VerifiesAsync(earlier, await KeysAsync(server))).Should().BeTrue("a token outlives its key's turn");
            signers.Add(new JsonWebToken(token).Kid);

            fetched.Enqueue(await KeysAsync(server));
            if (fetched.Count > 4) fetched.Dequeue();
            server.Clock.Advance(TimeSpan.FromHours(6));
        }

        signers.Count.Should().BeGreaterThan(4);
        (await VerifiesAsync(earlier, await KeysAsync(server))).Should().BeFalse("old keys are removed");
    }

    [Fact]
    public async Task Revoking_withdraws_every_key_at_once()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Setting);
        var mira = await server.SignInNewUserAsync();
        var before = await IssueAsync(mira);

        await server.SendAsync(new RotateSigningKey(Revoke: true));

        var keys = await KeysAsync(server);
        (await VerifiesAsync(before, keys), await VerifiesAsync(await IssueAsync(mira), keys)).Should().Be((false, true));
    }

    [Fact]
    public async Task Without_an_audience_nothing_is_signed_or_published()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.SignInNewUserAsync();

        (await mira.PostAsync("v1/sessions/current/token")).ShouldFailWith(403, "access_tokens_disabled");
        (await mira.GetAsync(".well-known/jwks.json")).ShouldFailWith(403, "access_tokens_disabled");
        (await server.Database.CountAsync("auth_signing_keys")).Should().Be(0);
    }

    private static async Task<string> IssueAsync(TestClient client) => (await client.PostAsync("v1/sessions/current/token")).ShouldBe(201)["accessToken"];

    private static async Task<string> KeysAsync(TestAuthServer server) => (await server.NewClient().GetAsync(".well-known/jwks.json")).ShouldBe(200).Text;

    private static async Task<bool> VerifiesAsync(string token, string keys) => (await new JsonWebTokenHandler().ValidateTokenAsync(token, new()
    {
        IssuerSigningKeys = new JsonWebKeySet(keys).GetSigningKeys(),
        ValidAudience = "orders",
        IssuerValidator = (issuer, _, _) => issuer,
        LifetimeValidator = (notBefore, expires, _, _) => expires is not null,
    })).IsValid;
}
