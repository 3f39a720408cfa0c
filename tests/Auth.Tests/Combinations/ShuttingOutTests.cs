using Auth.Application.Storage;
using Auth.Domain.Tokens;
using Auth.Tests.AccessTokens;
using Auth.Tests.Admin;
using Auth.Tests.EmailCodes;
using Auth.Tests.Handover;
using Auth.Tests.Harness;
using Auth.Tests.Invitations;
using Auth.Tests.Links;
using static Auth.Tests.Combinations.Holdings;

namespace Auth.Tests.Combinations;

/// <summary>For each event that should shut someone out, what still lets them in.</summary>
public class ShuttingOutTests
{
    private static readonly Key[] Mailbox = [Key.VerifyLink, Key.ResetLink, Key.MagicLink, Key.EmailCode];
    private static readonly Key[] OfHerRole = [Key.ApiKey, Key.Invitation];

    private static readonly Row[] Table =
    [
        new("nothing", (_, _, _) => Task.CompletedTask, Enum.GetValues<Key>()),
        new("she signs out", (her, _, _) => her.Session.DeleteAsync("v1/sessions/current"), [Key.OtherSession, .. Mailbox, Key.KnownBrowser, .. OfHerRole, Key.ApplicationSession, Key.HandoverCode]),
        new("she ends that session", EndThatSessionAsync, [Key.OtherSession, .. Mailbox, Key.KnownBrowser, .. OfHerRole, Key.ApplicationSession, Key.HandoverCode]),
        new("she ends it with all others", (her, _, _) => her.OtherSession.DeleteAsync("v1/me/sessions"), [Key.OtherSession, .. Mailbox, Key.KnownBrowser, .. OfHerRole]),
        new("that session ends the others", (her, _, _) => her.Session.DeleteAsync("v1/me/sessions"), [Key.Session, Key.AccessToken, .. Mailbox, Key.EmailChangeLink, Key.KnownBrowser, .. OfHerRole]),
        new("her sessions are ended", ByAdmin("DELETE", "/sessions"), [.. Mailbox, Key.KnownBrowser, .. OfHerRole]),
        new("everyone's sessions are ended", (_, admin, _) => admin.DeleteAsync("v1/admin/sessions"), [.. Mailbox, Key.KnownBrowser, .. OfHerRole]),
        new("she resets her password", (her, _, server) => server.SpendAsync("password-resets", her.ResetToken), [Key.ApiKey]),
        new("a reset is forced", ByAdmin("POST", "/password-reset"), [Key.ApiKey]),
        new("her password is set", ByAdmin("PUT", "/password", new { newPassword = LinkSteps.NewPassword }), [Key.ApiKey]),
        new("she changes her password", ChangePasswordAsync, [Key.OtherSession, Key.VerifyLink, .. OfHerRole]),
        new("she changes her email", (her, _, server) => server.SpendAsync("email-changes", her.EmailChangeToken), [Key.Session, Key.AccessToken, Key.OtherSession, Key.KnownBrowser, .. OfHerRole, Key.ApplicationSession]),
        new("her email is changed", ByAdmin("PATCH", "", new { email = "given@example.test" }), [Key.Session, Key.AccessToken, Key.OtherSession, Key.KnownBrowser, .. OfHerRole, Key.ApplicationSession]),
        new("her second factors are removed", ByAdmin("DELETE", "/second-factors"), [.. Mailbox, Key.KnownBrowser, .. OfHerRole]),
        new("she loses her role", ByAdmin("PUT", "/roles", new { roles = Array.Empty<string>() }), [.. Enum.GetValues<Key>().Except([Key.Invitation])]),
        new("she is banned", ByAdmin("POST", "/ban"), []),
        new("she is banned and unbanned", Both(ByAdmin("POST", "/ban"), ByAdmin("DELETE", "/ban")), [Key.ApiKey]),
        new("she is deleted", ByAdmin("DELETE", ""), [Key.ApiKey]),
        new("she deletes herself", (her, _, _) => her.Session.DeleteAsync("v1/me"), [Key.ApiKey]),
        new("she is banned and deleted", Both(ByAdmin("POST", "/ban"), ByAdmin("DELETE", "")), []),
    ];

    private delegate Task Event(Holdings her, TestClient admin, TestAuthServer server);

    [Theory, OnBothDatabases]
    public async Task Each_event_leaves_exactly_what_its_row_says(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(
            engine, ["Auth__Session__RecentAge=01:00:00", Phone.Setting, AccessTokenTests.Setting, InvitationTests.Setting, .. CodeSteps.Settings]);
        var admin = await (await server.SignInAdminAsync()).NewBackEndAsync();

        foreach (var (index, row) in Table.Index())
        {
            var her = new Holdings(server, await server.RegisterAdminAsync($"user{index}@example.test"));
            await her.GatherAsync();

            await row.Happen(her, admin, server);

            (await her.StillWorkingAsync()).Should().BeEquivalentTo(row.Survivors, "{0}", row.Name);
        }
    }

    /// <summary>A new kind of token or table fails this until the table tries it, or it is listed here with its reason.</summary>
    [Fact]
    public void Every_token_and_every_table_has_its_column()
    {
        TokenPurpose[] belongToNobody = [TokenPurpose.WalletNonce, TokenPurpose.SpentNonce];
        string[] tried = [nameof(IAuthDbContext.Sessions), nameof(IAuthDbContext.Tokens), nameof(IAuthDbContext.ApiKeys)];
        string[] areMethods = ["Users", "Accounts", "Passkeys", "TotpFactors", "RecoveryCodes"];
        string[] letNobodyIn = ["Logins", "Throttles", "Outbox", "Audit"];

        Enum.GetValues<TokenPurpose>().Should().BeEquivalentTo([.. Purposes, .. belongToNobody]);
        typeof(IAuthDbContext).GetProperties().Select(table => table.Name).Should().BeEquivalentTo([.. tried, .. areMethods, .. letNobodyIn]);
    }

    private static Event ByAdmin(string method, string route, object? body = null) => async (her, admin, _) =>
        (await admin.SendAsync(method, $"v1/admin/users/{her.User.Id}{route}", body)).Status.Should().BeOneOf(200, 204);

    private static Event Both(Event first, Event second) => async (her, admin, server) =>
    {
        await first(her, admin, server);
        await second(her, admin, server);
    };

    private static async Task EndThatSessionAsync(Holdings her, TestClient admin, TestAuthServer server) =>
        await her.OtherSession.DeleteAsync($"v1/me/sessions/{(await her.Session.GetAsync("v1/me/sessions"))["0.id"]}");

    private static Task<Reply> ChangePasswordAsync(Holdings her, TestClient admin, TestAuthServer server) =>
        her.OtherSession.PutAsync("v1/me/password", new { currentPassword = her.User.Password, newPassword = LinkSteps.NewPassword });

    private sealed record Row(string Name, Event Happen, Key[] Survivors);
}
