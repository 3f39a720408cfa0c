using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Auth.Domain.Users;
using FluentValidation;

namespace Auth.Application.Admin;

/// <summary>Ends a user's sessions, and refuses their sign-ins until the ban is lifted.</summary>
public sealed record BanUser(string Id, string? Reason = null) : UserChange(Id);

internal sealed class BanUserValidator : UserChangeValidator<BanUser>
{
    public BanUserValidator() => RuleFor(c => c.Reason).MaximumLength(500);
}

internal sealed class BanUserHandler(IAuthDbContext db, TimeProvider clock) : UserChangeHandler<BanUser>(db)
{
    protected override async ValueTask<Result> ApplyAsync(BanUser command, User user, CancellationToken ct)
    {
        if (!await Db.CanLoseAdminAsync(user, ct)) return UserErrors.LastAdmin;
        user.Ban(UnicodeText.Tidy(command.Reason, 500), clock.GetUtcNow());
        return Result.Success;
    }
}
