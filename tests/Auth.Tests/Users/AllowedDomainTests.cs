using Auth.Application.Settings;
using Auth.Tests.Admin;
using Auth.Tests.Applications;
using Auth.Tests.Invitations;

namespace Auth.Tests.Users;

/// <summary>The providers have their column in <see cref="Combinations.PolicyTests"/>.</summary>
public class AllowedDomainTests
{
    private const string Refused = "email_domain_not_allowed";

    private static readonly string[] Settings = ["Auth__Registration__AllowedDomains=Example.test, *.corp.test, bücher.test", "Auth__Registration__RequireVerifiedEmail=true"];

    [Fact]
    public async Task Only_the_listed_domains_register_in_any_of_their_spellings()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Settings);
        Task<Reply> RegisterAsync(string domain) => server.NewClient().PostAsync("v1/users", new { email = $"ann@{domain}", password = TestAuthServer.Password });

        foreach (var domain in new[] { "EXAMPLE.test", "eu.corp.test", "bücher.test", "xn--bcher-kva.test" }) (await RegisterAsync(domain)).ShouldBe(202);
        foreach (var domain in new[] { "sub.example.test", "notexample.test", "example.test.evil.test", "corp.test", "evilcorp.test", "exаmple.test" })
        {
            (await RegisterAsync(domain)).ShouldFailWith(403, Refused);
        }
    }

    [Fact]
    public async Task No_invitation_email_change_link_or_application_gets_round_the_list()
    {
        await using var before = await TestAuthServer.StartAsync(Engine.Sqlite, InvitationTests.Setting);
        var (admin, app) = (await before.SignInAdminAsync(), await Backend.OfAsync(before));
        var invitation = await InvitationTests.InviteAsync(before, admin, "early@other.test");
        await using var server = await before.StartAnotherAsync(Settings);
        admin.BaseUrl = app.Client.BaseUrl = server.BaseUrl;

        (await admin.PostAsync("v1/admin/invitations", new { email = "a@other.test" })).ShouldFailWith(403, Refused);
        (await server.NewClient().PostAsync("v1/invitations/complete", invitation)).ShouldFailWith(403, Refused);
        (await admin.PutAsync("v1/me/email", new { newEmail = "a@other.test" })).ShouldFailWith(403, Refused);
        (await app.Client.PostAsync("v1/application/users", new { id = "7", email = "a@other.test", password = TestAuthServer.Password })).ShouldFailWith(403, Refused);
        (await server.NewClient().PostAsync("v1/magic-links", new { email = "a@other.test" })).ShouldBe(202);
        (await server.Mail.AllAsync()).Should().NotContain(mail => mail.To == "a@other.test");
    }

    [Fact]
    public async Task A_list_without_verification_stops_the_start() =>
        (await Assert.ThrowsAsync<SetupException>(() => TestAuthServer.StartAsync(Engine.Sqlite, Settings[0]))).Message.Should().Contain("RequireVerifiedEmail");
}
