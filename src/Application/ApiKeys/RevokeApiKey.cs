using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.ApiKeys;

/// <summary>Deletes an API key.</summary>
[RequiresRole(Roles.Admin)]
public sealed record RevokeApiKey(string Id) : IRequest<Result>;

internal sealed class RevokeApiKeyValidator : AbstractValidator<RevokeApiKey>
{
    public RevokeApiKeyValidator() => RuleFor(c => c.Id).Required();
}

internal sealed class RevokeApiKeyHandler(IAuthDbContext db, AuditLog audit) : IRequestHandler<RevokeApiKey, Result>
{
    public static readonly Error NotFound = new("api_key_not_found", ErrorKind.NotFound, "No API key has that id.");

    public async Task<Result> Handle(RevokeApiKey command, CancellationToken ct)
    {
        if (await db.ApiKeys.FindAsync([command.Id], ct) is not { } key) return NotFound;

        db.ApiKeys.Remove(key);
        audit.Record("api_key_revoked", userId: null, $"{key.Name} ({key.Id})");
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
