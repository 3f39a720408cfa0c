using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Passkeys;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

/// <summary>Renames one of the signed-in user's keys.</summary>
public sealed record RenamePasskey(string Id, string Name) : IRequest<Result>;

internal sealed class RenamePasskeyValidator : AbstractValidator<RenamePasskey>
{
    public RenamePasskeyValidator() => RuleFor(c => c.Name).Required().DisplayName();
}

internal sealed class RenamePasskeyHandler(IAuthDbContext db, CurrentSession current) : IRequestHandler<RenamePasskey, Result>
{
    public async Task<Result> Handle(RenamePasskey command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (await db.Passkeys.SingleOrDefaultAsync(p => p.Id == command.Id && p.UserId == user.Id, ct) is not { } passkey) return PasskeyErrors.NotFound;

        passkey.Name = command.Name.Trim();
        user.Raise(new PasskeyRenamed(user) { Detail = passkey.Name });
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
