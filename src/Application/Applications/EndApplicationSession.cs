using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Applications;

/// <summary>Signs out. The answer is the same for a session that has already ended.</summary>
/// <param name="IsJwt">An adopted JWT may have copies that we have not seen.</param>
internal sealed record EndApplicationSession(string Handle, bool IsJwt = true) : ApplicationCommand, IRequest<Result>;

internal sealed class EndApplicationSessionValidator : AbstractValidator<EndApplicationSession>
{
    public EndApplicationSessionValidator() => RuleFor(c => c.Handle).Required();
}

internal sealed class EndApplicationSessionHandler(IAuthDbContext db, SessionTable sessions) : IRequestHandler<EndApplicationSession, Result>
{
    public async Task<Result> Handle(EndApplicationSession command, CancellationToken ct)
    {
        // An import may have brought the application's own row for the same session.
        var handle = new SessionHandle(command.Handle);
        var (key, imported) = (handle.DelegatedKey, handle.Key);
        var rows = db.Sessions.Where(s => s.Key == key || (s.Key == imported && s.Method == Session.ImportedMethod));
        if (await rows.AsNoTracking().FirstOrDefaultAsync(ct) is not { } session) return Result.Success;

        await db.InTransactionAsync(async () =>
        {
            if (command.IsJwt && session.Method == Session.ImportedMethod) await sessions.CutOffImportAsync(session.UserId, ct);
            if (await rows.ExecuteDeleteAsync(ct) > 0 && await db.Users.FindAsync([session.UserId], ct) is { } user) user.Raise(new SignedOut(user));
            await db.SaveChangesAsync(ct);
        }, ct);
        return Result.Success;
    }
}
