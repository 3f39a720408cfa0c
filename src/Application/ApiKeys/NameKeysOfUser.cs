using Auth.Application.Admin;
using Auth.Application.Storage;
using Auth.Domain.Results;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.ApiKeys;

/// <summary>Tells an administrator who reads a user which keys that user made.</summary>
internal sealed class NameKeysOfUser(IAuthDbContext db) : IPipelineBehavior<GetUser, Result<UserDetail>>
{
    public async Task<Result<UserDetail>> Handle(GetUser query, RequestHandlerDelegate<Result<UserDetail>> next, CancellationToken ct)
    {
        var detail = await next(ct);
        if (detail.Error is not null) return detail;

        var keys = db.ApiKeys.Where(k => k.CreatedBy == query.Id).OrderBy(k => k.CreatedAt);
        return detail.Value with { ApiKeys = await keys.Select(k => k.Name).ToListAsync(ct) };
    }
}
