using Auth.Domain.Users;
using FluentValidation;

namespace Auth.Application.Admin;

internal static class RoleRules
{
    public static void RoleNames<T>(this IRuleBuilder<T, string[]?> rule) => rule
        .Must(roles => roles is null || (roles.Length <= Roles.MaxCount && roles.All(Roles.IsValidName)))
        .WithMessage($"Give up to {Roles.MaxCount} roles, each of 1 to 64 letters, digits and the signs _ . : -");
}
