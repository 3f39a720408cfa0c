using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Passwords;

/// <summary>Sets the signed-in user's password.</summary>
/// <param name="CurrentPassword">A user who has no password yet needs a recent sign-in instead.</param>
public sealed record ChangePassword(string NewPassword, [property: AsTyped] string? CurrentPassword = null, bool EndOtherSessions = true)
    : IRequest<Result>;

internal sealed class ChangePasswordValidator : AbstractValidator<ChangePassword>
{
    public ChangePasswordValidator(PasswordPolicy policy) => RuleFor(c => c.NewPassword).NewPassword(policy);
}

internal sealed class ChangePasswordHandler(
    IAuthDbContext db,
    CurrentSession current,
    Reauthentication owner,
    PasswordCheck passwords,
    IPasswordHasher hasher,
    SessionTable sessions,
    ICaller caller)
    : IRequestHandler<ChangePassword, Result>
{
    public async Task<Result> Handle(ChangePassword command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (user.ManagedBy is not null) return UserErrors.ManagedElsewhere;
        if ((await ConfirmAsync(user, command.CurrentPassword, ct)).Error is { } refused) return refused;

        var hash = await hasher.HashAsync(command.NewPassword, ct);
        if (hash.Error is { } busy) return busy;

        user.ChangePassword(hash.Value);
        var currentId = current.Required.Id;
        await db.InTransactionAsync(async () =>
        {
            await db.SaveChangesAsync(ct);
            if (command.EndOtherSessions) await sessions.EndAsync(user.Id, s => s.Id != currentId, ct);
        }, ct);
        caller.RememberSignIn(user.BrowserMark);
        return Result.Success;
    }

    private async Task<Result> ConfirmAsync(User user, string? password, CancellationToken ct)
    {
        if (user.PasswordHash is null) return await owner.IsFreshAsync(ct) ? Result.Success : AccessErrors.ReauthenticationRequired;
        return string.IsNullOrEmpty(password) ? PasswordErrors.Wrong : await passwords.ConfirmAsync(user, password, ct);
    }
}
