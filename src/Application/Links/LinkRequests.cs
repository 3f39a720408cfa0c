using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;

namespace Auth.Application.Links;

/// <summary>Answers a request for a link in the same words and time, whether the address is known, unknown or over its limit.</summary>
internal sealed class LinkRequests(IAuthDbContext db, Throttle throttle, Limits limits, LinkSettings lifetimes, TimeProvider clock)
{
    // Well above the cost of the rows that only a known email address writes, and of the round trips that may follow the first.
    private static readonly TimeSpan ShortestAnswer = TimeSpan.FromMilliseconds(100);
    private const int FurtherRoundTrips = 4;

    /// <param name="mailsStrangers">Whether an email address without an account may get the mail too.</param>
    /// <param name="kind">What the mail is counted as, where one purpose has several.</param>
    public async Task<Result> AnswerAlikeAsync(
        string email, TokenPurpose purpose, Action<EmailAddress, User?> queueMail, CancellationToken ct, bool mailsStrangers = false, string? kind = null)
    {
        var (address, started) = (EmailAddress.Parse(email).Value, clock.GetTimestamp());
        var throttled = await throttle.CountAsync(limits.Mail(address.Value, kind ?? purpose.ToString(), lifetimes.For(purpose)), ct);
        var floor = Task.Delay(ShortestAnswer + (clock.GetElapsedTime(started) * FurtherRoundTrips), clock, ct);
        if (throttled is null)
        {
            var user = await db.FindByEmailAsync(address.Value, ct);
            var isToStranger = user is null && mailsStrangers;
            if (!isToStranger || await throttle.CountAsync(limits.LinkToStranger(), ct) is null) queueMail(address, user);
            await db.SaveChangesAsync(ct);
        }

        await floor;
        return Result.Success;
    }
}
