using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.ApiKeys;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.ApiKeys;

/// <summary>Makes a key with which a back end acts as an administrator.</summary>
[RequiresRole(Roles.Admin), RequiresRecentSignIn]
public sealed record CreateApiKey(string Name) : IRequest<Result<NewApiKey>>;

/// <summary>An API key that has just been made.</summary>
/// <param name="Key">Shown this once. Only its hash is stored.</param>
public sealed record NewApiKey(string Id, string Name, string Key);

internal sealed class CreateApiKeyValidator : AbstractValidator<CreateApiKey>
{
    public CreateApiKeyValidator() => RuleFor(c => c.Name).Required().DisplayName();
}

internal sealed class CreateApiKeyHandler(IAuthDbContext db, Authorizer authorizer, AuditLog audit, TimeProvider clock)
    : IRequestHandler<CreateApiKey, Result<NewApiKey>>
{
    public async Task<Result<NewApiKey>> Handle(CreateApiKey command, CancellationToken ct)
    {
        var secret = ApiKey.Prefix + RandomToken.Create();
        var key = db.ApiKeys.Add(new ApiKey
        {
            Name = command.Name.Trim(),
            Hash = RandomToken.Hash(secret),
            CreatedAt = clock.GetUtcNow(),
            CreatedBy = authorizer.ResponsibleUserId,
        }).Entity;
        audit.Record("api_key_created", userId: null, $"{key.Name} ({key.Id})");
        await db.SaveChangesAsync(ct);
        return new NewApiKey(key.Id, key.Name, secret);
    }
}
