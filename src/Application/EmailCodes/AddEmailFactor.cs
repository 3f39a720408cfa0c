using Auth.Application.Access;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.EmailCodes;

/// <summary>Has the signed-in user asked for an emailed code after their password.</summary>
internal sealed record AddEmailFactor : SensitiveChange, IRequest<Result<AddedEmailFactor>>;

/// <param name="RecoveryCodes">Given with a user's first second factor.</param>
internal sealed record AddedEmailFactor(IReadOnlyList<string>? RecoveryCodes);

internal sealed class AddEmailFactorValidator : SensitiveChangeValidator<AddEmailFactor>;

internal sealed class AddEmailFactorHandler(
    IAuthDbContext db, CurrentSession current, EmailFactors factors, SecondFactorCheck check, Authenticators authenticators, EmailCodeSettings settings)
    : IRequestHandler<AddEmailFactor, Result<AddedEmailFactor>>
{
    public async Task<Result<AddedEmailFactor>> Handle(AddEmailFactor command, CancellationToken ct)
    {
        if (!settings.SecondFactor) return EmailCodeErrors.Disabled;

        var user = await current.UserAsync(ct);
        if (user.EmailVerifiedAt is null) return EmailCodeErrors.NeedsVerifiedEmail;
        if (user.PasswordHash is null && !await db.Accounts.AnyAsync(a => a.UserId == user.Id, ct)) return EmailCodeErrors.NeedsPassword;
        if (await factors.Of(user).AnyAsync(ct)) return new AddedEmailFactor(null);

        var codes = await check.IsEnrolledAsync(user, ct) ? null : await authenticators.ReplaceRecoveryCodesAsync(user, ct);
        db.Set<EmailFactor>().Add(new EmailFactor { UserId = user.Id });
        user.Supersede(new SecondFactorAdded(user) { Detail = EmailFactor.Name, IsShown = false });
        await db.SaveChangesAsync(ct);
        return new AddedEmailFactor(codes);
    }
}
