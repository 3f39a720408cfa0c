using Auth.Application.Passwords;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Access;

/// <summary>Makes sure that the person at a session is its owner: by a recent sign-in, or else by every factor that they have.</summary>
internal sealed class Reauthentication(IAuthDbContext db, CurrentSession current, PasswordCheck passwords, SecondFactorCheck secondFactor)
{
    public async Task<Result> ConfirmAsync(string? password, string? code, CancellationToken ct)
    {
        if (string.IsNullOrEmpty(password)) return await IsFreshAsync(ct) ? Result.Success : AccessErrors.ReauthenticationRequired;

        var user = await current.UserAsync(ct);
        var confirmed = await passwords.ConfirmAsync(user, password, ct);
        if (confirmed.Error is not null || await IsFreshAsync(ct) || !await secondFactor.IsEnrolledAsync(user, ct)) return confirmed;
        if (string.IsNullOrWhiteSpace(code))
        {
            return AccessErrors.ReauthenticationRequired with { Message = "Confirm that it is you: give a code too, or sign in again." };
        }

        // Saved now, since the command may save nothing.
        var spent = await secondFactor.SpendCodeAsync(user, code, SecondFactorErrors.WrongCode, ct);
        if (spent.Error is null) await db.SaveChangesAsync(ct);
        return spent;
    }

    /// <summary>Whether the session began recently, and has shown the second factor if its user has one by now.</summary>
    public async Task<bool> IsFreshAsync(CancellationToken ct)
    {
        if (!current.IsRecent) return false;

        var sessionId = current.Required.Id;
        return await db.Sessions.AnyAsync(s => s.Id == sessionId && s.HasSecondFactor, ct)
            || !await secondFactor.IsEnrolledAsync(await current.UserAsync(ct), ct);
    }
}
