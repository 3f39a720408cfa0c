using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Tokens;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Handover;

/// <summary>
/// Takes the caller's session from the browser, and answers with the code for which an application gets it. The session moves and
/// is not copied, so it is no fresher than the sign-in that began it, and nothing stays behind when the application signs out.
/// </summary>
/// <param name="CodeChallenge">The SHA-256 of the application's verifier, as in RFC 7636.</param>
internal sealed record HandOverSession(string RedirectUri, string CodeChallenge) : IRequest<Result<string>>;

internal sealed class HandOverSessionValidator : AbstractValidator<HandOverSession>
{
    public HandOverSessionValidator(HandoverSettings settings)
    {
        RuleFor(c => c.RedirectUri).Must(settings.Lists).WithMessage("redirect_uri is not listed in Auth__Handover__Callbacks.");
        RuleFor(c => c.CodeChallenge).Matches(@"\A[A-Za-z0-9_-]{43}\z").WithMessage("code_challenge must be a SHA-256 hash in base64url.");
    }
}

internal sealed class HandOverSessionHandler(
    IAuthDbContext db,
    CurrentSession current,
    SessionTable sessions,
    OneTimeTokens tokens,
    AuditLog audit,
    TimeProvider clock) : IRequestHandler<HandOverSession, Result<string>>
{
    private static readonly TimeSpan CodeLifetime = TimeSpan.FromMinutes(2);

    public async Task<Result<string>> Handle(HandOverSession command, CancellationToken ct)
    {
        var (session, key) = (current.Required, current.Source!.Handle.Key);
        var (unheld, expiresAt) = (SessionHandle.Of(RandomToken.Create()).Key, clock.GetUtcNow() + CodeLifetime);

        string? code = null;
        await db.InTransactionAsync(async () =>
        {
            // The cookie of an adopted session would otherwise be adopted again.
            await sessions.CutOffImportAsync(session.User.Id, ct);

            // A session that an Auth.js application holds has another key, and is not ours to give.
            var moved = await db.Sessions.Where(s => s.Id == session.Id && s.Key == key)
                .ExecuteUpdateAsync(set => set.SetProperty(s => s.Key, unheld).SetProperty(s => s.ExpiresAt, expiresAt), ct);
            code = moved == 0 ? null : tokens.IssueFor(session, TokenPurpose.SessionTransfer, CodeLifetime, data: command.CodeChallenge);
            if (code is null) return;

            audit.Record("session_handed_over", session.User.Id, command.RedirectUri);
            await db.SaveChangesAsync(ct);
        }, ct);
        return code is null ? AccessErrors.SignInAgain : code;
    }
}
