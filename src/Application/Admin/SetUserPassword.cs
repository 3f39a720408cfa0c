using Auth.Application.Access;
using Auth.Application.Passwords;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Admin;

/// <summary>For a user who has no address to reset by. It ends every session.</summary>
[RequiresRole(Roles.Admin), RequiresRecentSignIn]
public sealed record SetUserPassword(string Id, string NewPassword) : IChangesUser, IRequest<Result>;

internal sealed class SetUserPasswordValidator : AbstractValidator<SetUserPassword>
{
    public SetUserPasswordValidator(PasswordPolicy policy) => RuleFor(c => c.NewPassword).NewPassword(policy);
}

internal sealed class SetUserPasswordHandler(IAuthDbContext db, IPasswordHasher hasher) : IRequestHandler<SetUserPassword, Result>
{
    public async Task<Result> Handle(SetUserPassword command, CancellationToken ct)
    {
        if (await db.Users.FindAsync([command.Id], ct) is not { } user) return UserErrors.NotFound;
        if (user.ManagedBy is not null) return UserErrors.PasswordKeptElsewhere;

        var hash = await hasher.HashAsync(command.NewPassword, ct);
        if (hash.Error is { } busy) return busy;

        user.ResetPassword(hash.Value);
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
