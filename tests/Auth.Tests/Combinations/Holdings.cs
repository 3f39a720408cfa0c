using Auth.Domain.Tokens;
using Auth.Tests.Admin;
using Auth.Tests.Applications;
using Auth.Tests.EmailCodes;
using Auth.Tests.Handover;
using Auth.Tests.Harness;
using Auth.Tests.Invitations;
using Auth.Tests.Links;

namespace Auth.Tests.Combinations;

/// <summary>Everything that one user holds and that could let someone in, each with a way to try it.</summary>
internal sealed class Holdings(TestAuthServer server, TestUser user)
{
    /// <summary>The purposes of the tokens that are tried here.</summary>
    public static readonly TokenPurpose[] Purposes =
    [
        TokenPurpose.VerifyEmail, TokenPurpose.ResetPassword, TokenPurpose.MagicLink, TokenPurpose.ChangeEmail, TokenPurpose.SecondFactor, TokenPurpose.SessionTransfer,
        TokenPurpose.EmailCode,
    ];

    private readonly Dictionary<Key, Func<Task<bool>>> _tries = [];

    public enum Key
    {
        /// <summary>The session that asked for the email change.</summary>
        Session,
        OtherSession,
        Challenge,
        VerifyLink,
        ResetLink,
        MagicLink,
        EmailChangeLink,
        KnownBrowser,
        ApiKey,
        ApplicationSession,

        /// <summary>The code for a third session, which is on its way to an installed application.</summary>
        HandoverCode,

        /// <summary>Getting a new one with the first session. One that is already signed cannot be taken back.</summary>
        AccessToken,

        /// <summary>One that she sent as an administrator.</summary>
        Invitation,
        EmailCode,
    }

    public TestUser User => user;

    public TestClient Session { get; private set; } = null!;

    public TestClient OtherSession { get; private set; } = null!;

    public string EmailChangeToken { get; private set; } = "";

    public string ResetToken { get; private set; } = "";

    public async Task GatherAsync()
    {
        // Imported, so that a reset is not also the reclaiming of an address that was never verified.
        await server.Database.QueryAsync($"UPDATE auth_users SET imported_at = created_at WHERE id = '{user.Id}'");
        (Session, OtherSession) = (await server.SignInAsync(user), server.NewClient());
        var app = await AuthenticatorApp.EnrolAsync(server, Session);
        OtherSession.Bearer = (await OtherSession.SignInAsync(user.Email, user.Password, app.NextCode())).ShouldBe(201)["token"];
        var (browser, backEnd) = (server.NewClient().WithCookiesOf(OtherSession), await Session.NewBackEndAsync());
        var challenge = (await server.NewClient().SignInAsync(user.Email, user.Password))["challenge"];
        EmailChangeToken = (await server.MailEmailChangeAsync(Session, $"new.{user.Email}")).Token;
        ResetToken = (await server.MailResetAsync(user.Email)).Token;

        _tries[Key.Session] = async () => (await Session.GetAsync("v1/me")).Status == 200;
        _tries[Key.OtherSession] = async () => (await OtherSession.GetAsync("v1/me")).Status == 200;
        _tries[Key.Challenge] = async () => (await server.NewClient().PostAsync("v1/sessions/second-factor/methods", new { challenge })).Status == 200;
        _tries[Key.VerifyLink] = Opens("verify-email", (await server.Mail.NextAsync(user.Email, "Verify")).Token);
        _tries[Key.ResetLink] = Opens("reset-password", ResetToken);
        _tries[Key.MagicLink] = Opens("callback/email", (await server.MailMagicLinkAsync(user.Email)).Token);
        _tries[Key.EmailChangeLink] = Opens("confirm-email", EmailChangeToken);
        _tries[Key.KnownBrowser] = () => HasItsOwnAllowanceAsync(browser);
        var (application, handle) = (await Backend.OfAsync(server), RandomToken.Create());
        (await application.TryStartAsync(user.Id, handle, app.NextCode())).ShouldBe(201);
        _tries[Key.ApplicationSession] = () => application.IsLiveAsync(handle);

        var (phone, phoneBrowser) = (new Phone(server), server.NewClient());
        await phoneBrowser.PostFormAsync("callback/credentials", new { email = user.Email, password = user.Password, code = app.NextCode() });
        var code = await phone.CodeAsync(phoneBrowser);
        _tries[Key.HandoverCode] = async () => (await phone.ExchangeAsync(code)).Status == 201;
        _tries[Key.AccessToken] = async () => (await Session.PostAsync("v1/sessions/current/token")).Status == 201;
        var (invitation, mailed) = (await InvitationTests.InviteAsync(server, Session, $"guest.{user.Email}"), await server.MailCodeAsync(user.Email));
        _tries[Key.Invitation] = async () => (await server.NewClient().PostAsync("v1/invitations/inspect", invitation)).Status == 200;
        _tries[Key.EmailCode] = async () => (await server.NewClient().PostAsync("v1/email-codes/complete", mailed)).Status != 400;
        _tries[Key.ApiKey] = async () => (await backEnd.GetAsync("v1/admin/users")).Status == 200;
    }

    public async Task<List<Key>> StillWorkingAsync()
    {
        List<Key> working = [];
        foreach (var key in Enum.GetValues<Key>())
        {
            if (await _tries[key]()) working.Add(key);
        }

        return working;
    }

    private Func<Task<bool>> Opens(string page, string token) => async () => (await server.NewClient().GetAsync($"{page}?token={token}")).Status == 200;

    private async Task<bool> HasItsOwnAllowanceAsync(TestClient browser)
    {
        var email = (await server.Database.QueryAsync($"SELECT email FROM auth_users WHERE id = '{user.Id}'")).SingleOrDefault()?[0] as string;
        await server.Database.QueryAsync("DELETE FROM auth_throttles");
        await browser.SignInAsync(email ?? user.Email, "a wrong guess");
        return await server.Database.CountAsync($"auth_throttles WHERE key = 'known-browser:{user.Id}' AND count > 0") == 1;
    }
}
