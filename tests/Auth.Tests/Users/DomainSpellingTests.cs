using Auth.Domain.Users;
using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Users;

/// <summary>Chrome sends the Punycode form of what was typed into an email field, and other clients the letters themselves.</summary>
public class DomainSpellingTests
{
    private const string Punycode = "anna@xn--mller-kva.example";
    private const string Letters = "anna@müller.example";

    [Theory, OnBothDatabases(Punycode, Letters), OnBothDatabases(Letters, Punycode), OnBothDatabases(Letters, "Anna@XN--MLLER-KVA.example")]
    public async Task Both_spellings_of_a_domain_are_one_user(Engine engine, string registered, string typed)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var anna = await server.RegisterAsync(registered);

        // As version 1.0 and an import store it: under the one spelling.
        foreach (var sql in new[] { "SELECT 1", $"DELETE FROM auth_logins WHERE key <> '{registered}'" })
        {
            await server.Database.QueryAsync(sql);
            var signedIn = (await server.NewClient().SignInAsync(typed, anna.Password)).ShouldBe(201);
            (signedIn["user.id"], signedIn["user.email"]).Should().Be((anna.Id, registered));
            (await server.NewClient().PostAsync("v1/users", new { email = typed, password = anna.Password })).ShouldFailWith(409, "email_taken");
        }

        await server.NewClient().PostAsync("v1/magic-links", new { email = typed });
        (await server.SpendAsync("magic-links", (await server.Mail.NextAsync(Letters, "Sign in to")).Token))["user.id"].Should().Be(anna.Id);
    }

    [Theory, OnBothDatabases]
    public async Task Of_two_spellings_that_register_at_once_one_succeeds(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        var replies = await Task.WhenAll(Enumerable.Range(0, 8).Select(i =>
            server.NewClient().PostAsync("v1/users", new { email = i % 2 == 0 ? Punycode : Letters, password = TestAuthServer.Password })));

        replies.Select(reply => reply.Status).Order().Should().Equal(201, 409, 409, 409, 409, 409, 409, 409);
    }

    [Theory]
    [InlineData("a@straße.example", "a@strasse.example")]
    [InlineData("a@xn--mxa8a.example", "a@xn--mxa0b.example")]
    [InlineData("a@xn--.example", "a@.example")]
    public void Different_domains_stay_different(string one, string other) => Login.KeysOf(one).Should().NotIntersectWith(Login.KeysOf(other));
}
