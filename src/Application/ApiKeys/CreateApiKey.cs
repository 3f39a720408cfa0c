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
    /// <summary><c>application</c>, or left out for an administrator's key.</summary>
    public string? Scope { get; init => field = value is "" ? null : value; }
}

/// <summary>An API key that has just been made.</summary>
/// <param name="Key">Shown this once. Only its hash is stored.</param>
public sealed record NewApiKey(string Id, string Name, string Key);

internal sealed class CreateApiKeyValidator : AbstractValidator<CreateApiKey>
{
    public CreateApiKeyValidator()
    {
        RuleFor(c => c.Name).Required().DisplayName();
        RuleFor(c => c.Scope).Must(scope => scope is null or KeyHolder.ApplicationScope)
            .WithMessage("The only scope is \"application\". A key without one is an administrator.");
    }
}

internal sealed class CreateApiKeyHandler(IAuthDbContext db, Authorizer authorizer, AuditLog audit, TimeProvider clock)
    : IRequestHandler<CreateApiKey, Result<NewApiKey>>
{
    public async Task<Result<NewApiKey>> Handle(CreateApiKey command, CancellationToken ct)
    {
        var secret = ApiKey.NewSecret(command.Scope);
        var key = db.ApiKeys.Add(new ApiKey
        {
            Name = command.Name.Trim(),
            Hash = ApiKey.HashOf(secret),
            Scope = command.Scope,
            CreatedAt = clock.GetUtcNow(),
            CreatedBy = authorizer.ResponsibleUserId,
        }).Entity;
        audit.Record("api_key_created", userId: null, $"{key.Name} ({key.Id})");
        await db.SaveChangesAsync(ct);
        return new NewApiKey(key.Id, key.Name, secret);
    }
}
