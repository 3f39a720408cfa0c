using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.Users;

/// <summary>Deletes the signed-in user for good.</summary>
public sealed record DeleteMe : SensitiveChange, IRequest<Result>;

internal sealed class DeleteMeValidator : SensitiveChangeValidator<DeleteMe>;

internal sealed class DeleteMeHandler(IAuthDbContext db, CurrentSession current) : IRequestHandler<DeleteMe, Result>
{
    public async Task<Result> Handle(DeleteMe command, CancellationToken ct) => await db.DeleteUserAsync(await current.UserAsync(ct), ct);
}
