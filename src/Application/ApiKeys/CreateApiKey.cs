using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.ApiKeys;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.ApiKeys;

/// <summary>Makes a key with which a back end acts as an administrator, or within a scope.</summary>
[RequiresRole(Roles.Admin), RequiresRecentSignIn]
public sealed record CreateApiKey(string Name) : IRequest<Result<NewApiKey>>
{
    /// <summary><c>read</c> or <c>application</c>, or left out for an administrator's key.</summary>
    public string? Scope { get; init => field = value is "" ? null : value; }

    /// <summary>When the key stops working. A key that is made with another ends no later than that one.</summary>
    public DateTimeOffset? ExpiresAt { get; init; }
}

/// <summary>An API key that has just been made.</summary>
/// <param name="Key">Shown this once. Only its hash is stored.</param>
public sealed record NewApiKey(string Id, string Name, string Key);

internal sealed class CreateApiKeyValidator : AbstractValidator<CreateApiKey>
{
    public CreateApiKeyValidator(TimeProvider clock)
    {
        RuleFor(c => c.Name).Required().DisplayName();
        RuleFor(c => c.Scope).Must(scope => scope is null or KeyHolder.ReadScope or KeyHolder.ApplicationScope)
            .WithMessage("The scopes are \"read\" and \"application\". A key without one is an administrator.");
        RuleFor(c => c.ExpiresAt).Must(time => time is null || time > clock.GetUtcNow()).WithMessage("This time has passed.");
    }
}

internal sealed class CreateApiKeyHandler(IAuthDbContext db, Authorizer authorizer, AuditLog audit, TimeProvider clock)
    : IRequestHandler<CreateApiKey, Result<NewApiKey>>
{
    public async Task<Result<NewApiKey>> Handle(CreateApiKey command, CancellationToken ct)
    {
        var expiresAt = new[] { command.ExpiresAt, authorizer.KeyExpiresAt }.Min()?.ToUniversalTime();
        var secret = ApiKey.NewSecret(command.Scope, expiresAt is not null);
        var key = db.ApiKeys.Add(new ApiKey
        {
            Name = command.Name.Trim(),
            Hash = ApiKey.HashOf(secret),
            Scope = command.Scope,
            ExpiresAt = expiresAt,
            CreatedAt = clock.GetUtcNow(),
            CreatedBy = authorizer.ResponsibleUserId,
        }).Entity;
        audit.Record("api_key_created", userId: null, $"{key.Name} ({key.Id})");
        await db.SaveChangesAsync(ct);
        return new NewApiKey(key.Id, key.Name, secret);
    }
}
