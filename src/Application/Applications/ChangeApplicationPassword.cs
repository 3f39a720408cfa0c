using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>Changes a user's password, and ends their sessions.</summary>
/// <param name="Except">The id of a session to spare.</param>
internal sealed record ChangeApplicationPassword(string Id, [property: AsTyped] string CurrentPassword, string NewPassword, string? Except = null)
    : ApplicationCommand, IRequest<Result>;

internal sealed class ChangeApplicationPasswordValidator : AbstractValidator<ChangeApplicationPassword>
{
    public ChangeApplicationPasswordValidator(PasswordPolicy policy)
    {
        RuleFor(c => c.Id).UserId();
        RuleFor(c => c.CurrentPassword).Present();
        RuleFor(c => c.NewPassword).NewPassword(policy);
    }
}

internal sealed class ChangeApplicationPasswordHandler(IAuthDbContext db, PasswordCheck passwords, IPasswordHasher hasher, SessionTable sessions)
    : IRequestHandler<ChangeApplicationPassword, Result>
{
    public async Task<Result> Handle(ChangeApplicationPassword command, CancellationToken ct)
    {
        if (await db.Users.FindAsync([command.Id], ct) is not { } user) return UserErrors.NotFound;
        if (user.Roles.Contains(Roles.Admin)) return ApplicationErrors.Administrator;
        if (user.ManagedBy is not null) return UserErrors.ManagedElsewhere;
        if ((await passwords.ConfirmAsync(user, command.CurrentPassword, ct)).Error is { } refused) return refused;

        var hash = await hasher.HashAsync(command.NewPassword, ct);
        if (hash.Error is { } busy) return busy;

        user.ChangePassword(hash.Value);
        await db.InTransactionAsync(async () =>
        {
            await db.SaveChangesAsync(ct);
            await sessions.EndAsync(user.Id, s => s.Id != command.Except, ct);
        }, ct);
        return Result.Success;
    }
}
