using System.Security.Cryptography;
using Auth.Application.Links;
using Auth.Application.Mail;
using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Application.Tokens;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;

namespace Auth.Application.EmailCodes;

/// <summary>What a client keeps until its user has read the mail.</summary>
/// <param name="Request">Goes back with the code, which is of no use without it.</param>
internal sealed record EmailCodeRequest(string Request, DateTimeOffset ExpiresAt);

/// <summary>Names a code's mail, and keeps it from serving for anything else.</summary>
internal static class CodeKinds
{
    public const string SignIn = "sign-in-code";
    public const string Verification = "verification-code";
    public const string SecondFactor = "second-factor-code";
}

/// <summary>
/// Short codes can be guessed, so each is stored encrypted under the server's key together with a secret that only the asker holds,
/// and guesses are counted for the account, however many codes are asked for.
/// </summary>
internal sealed class MailedCodes(
    IAuthDbContext db, OneTimeTokens tokens, LinkRequests requests, Mailer mailer, ISecretBox box, Throttle throttle, Limits limits, LinkSettings lifetimes, TimeProvider clock)
{
    private const int Digits = 8;

    /// <summary>An address that gets no mail gets a code all the same, so that guessing at it shows nothing either.</summary>
    public async Task<EmailCodeRequest> AnswerAlikeAsync(string kind, string email, Func<EmailAddress, User?, bool> deservesMail, CancellationToken ct)
    {
        var request = RandomToken.Create();
        var code = Issue(kind, request, EmailAddress.Parse(email).Value.Value, userId: null);
        await requests.AnswerAlikeAsync(email, TokenPurpose.EmailCode, (address, user) =>
        {
            if (deservesMail(address, user)) Mail(kind, user?.Email ?? address.Value, code);
        }, ct, mailsStrangers: kind == CodeKinds.SignIn, kind);
        return new EmailCodeRequest(request, clock.GetUtcNow() + lifetimes.SignIn);
    }

    /// <summary>Takes the place of any earlier code for the challenge, at the next save.</summary>
    public async Task MailForChallengeAsync(string challenge, User user, CancellationToken ct)
    {
        if (await db.Tokens.FindAsync([RandomToken.Hash(NameOf(CodeKinds.SecondFactor, challenge))], ct) is { } earlier) db.Tokens.Remove(earlier);
        Mail(CodeKinds.SecondFactor, user.Email!, Issue(CodeKinds.SecondFactor, challenge, user.Email!, user.Id));
    }

    /// <summary>Spends the code at the next save, and returns the address that it was mailed to.</summary>
    public async Task<Result<string>> SpendAsync(string kind, string request, string typed, CancellationToken ct)
    {
        var name = NameOf(kind, request);
        if ((await tokens.FindAsync(name, TokenPurpose.EmailCode, ct)).UntypedValue is not VerificationToken { Identifier: { } address } token) return EmailCodeErrors.Invalid;

        var counters = token.UserId is { } userId ? limits.SecondFactor(userId) : limits.MailedCode(await db.FindByEmailAsync(address, ct), address);
        var guess = await throttle.GuardAsync(
            counters, () => Task.FromResult<Result<string>>(RandomToken.AreEqual(box.Open(token.Data!, name), DigitsIn(typed)) ? address : EmailCodeErrors.Invalid), ct);
        if (guess.Error is null) db.Tokens.Remove(token);
        return guess;
    }

    private static string NameOf(string kind, string request) => $"{kind}:{request}";

    /// <summary>People type spaces, and an Arabic keyboard has digits of its own.</summary>
    private static string DigitsIn(string typed) => string.Concat(typed.Where(char.IsDigit).Select(digit => (char)('0' + char.GetNumericValue(digit))));

    private string Issue(string kind, string request, string address, string? userId)
    {
        var (name, code) = (NameOf(kind, request), RandomNumberGenerator.GetString("0123456789", Digits));
        tokens.Issue(TokenPurpose.EmailCode, lifetimes.SignIn, userId, address, data: box.Seal(code, name), token: name);
        return code;
    }

    private void Mail(string kind, string to, string code) =>
        mailer.QueueIn(language: null, clock.GetUtcNow() + lifetimes.SignIn, kind, to, ("code", code), ("lifetime", Durations.DescribeLifetime(lifetimes.SignIn)));
}
