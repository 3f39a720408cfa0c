using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Sessions;

/// <summary>A proxy's question: may this request through?</summary>
/// <param name="Role">A role that the user must have.</param>
/// <param name="Redirect">Answers a visitor with a redirect to the sign-in page instead of 401.</param>
public sealed record CheckAccess(string? Role = null, bool Redirect = false) : IQuery<UserView>;

internal sealed class CheckAccessValidator : AbstractValidator<CheckAccess>
{
    // An empty role is a proxy's variable that was never set, and must not mean "anyone".
    public CheckAccessValidator() => RuleFor(q => q.Role).Must(role => role is null || Roles.IsValidName(role)).WithMessage("This is not a role's name.");
}

internal sealed class CheckAccessHandler(CurrentSession current) : IRequestHandler<CheckAccess, Result<UserView>>
{
    public Task<Result<UserView>> Handle(CheckAccess query, CancellationToken ct) => Task.FromResult<Result<UserView>>(
        query.Role is null || current.Required.User.Roles.Contains(query.Role) ? current.Required.User : AccessErrors.Forbidden);
}
