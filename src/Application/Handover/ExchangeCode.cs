using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Tokens;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Handover;

/// <summary>Spends the code that a browser brought to an application, and gives that application the session.</summary>
/// <param name="CodeVerifier">The secret whose hash was sent as <c>code_challenge</c>.</param>
[Anonymous]
internal sealed record ExchangeCode(string Code, string CodeVerifier) : IRequest<Result<SessionStarted>>
{
    public static readonly Error Invalid = new(
        "invalid_grant", ErrorKind.Invalid, "This code has been used, has expired or belongs to another verifier. Sign in again.");
}

internal sealed class ExchangeCodeValidator : AbstractValidator<ExchangeCode>
{
    public ExchangeCodeValidator()
    {
        RuleFor(c => c.Code).Required();
        RuleFor(c => c.CodeVerifier).Required().Matches(@"\A[A-Za-z0-9._~-]{43,128}\z")
            .WithMessage("Use 43 to 128 letters, digits and the signs - . _ ~, as RFC 7636 says.");
    }
}

internal sealed class ExchangeCodeHandler(IAuthDbContext db, OneTimeTokens tokens, ISessionReader reader, SessionUpkeep upkeep)
    : IRequestHandler<ExchangeCode, Result<SessionStarted>>
{
    public async Task<Result<SessionStarted>> Handle(ExchangeCode command, CancellationToken ct)
    {
        // A wrong verifier spends nothing, so whoever intercepts a code cannot spoil it for its owner.
        var code = await tokens.FindAsync(command.Code, TokenPurpose.SessionTransfer, ct);
        if (code.Error is not null || !RandomToken.AreEqual(code.Value.Data!, RandomToken.Hash(command.CodeVerifier))) return ExchangeCode.Invalid;

        var token = RandomToken.Create();
        var (key, sessionId) = (SessionHandle.Of(token).Key, code.Value.SessionId);
        db.Tokens.Remove(code.Value);
        await db.InTransactionAsync(async () =>
        {
            await db.SaveChangesAsync(ct);
            await db.Sessions.Where(s => s.Id == sessionId).ExecuteUpdateAsync(set => set.SetProperty(s => s.Key, key), ct);
        }, ct);
        if (await reader.FindAsync(key, ct) is not { } moved) return ExchangeCode.Invalid;

        var session = (await upkeep.RenewAsync(moved, ct)).ToView();
        return new SessionStarted(token, session.Expires, session.User);
    }
}
