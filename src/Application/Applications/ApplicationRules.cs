using Auth.Application.Requests;
using Auth.Domain.Text;
using FluentValidation;

namespace Auth.Application.Applications;

internal static class ApplicationRules
{
    public const int MaxIdLength = 255;

    public static bool IsId(string? id) => !string.IsNullOrWhiteSpace(id) && id.Length <= MaxIdLength && UnicodeText.IsStorable(id) && !id.Any(char.IsControl);

    public static void UserId<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(IsId).WithMessage($"A user's id is one line of up to {MaxIdLength} characters.");

    public static void KnownById<T>(this IRuleBuilder<T, ApplicationUser?> rule) =>
        rule.Must(user => IsId(user?.Id)).WithMessage($"A user needs an id: one line of up to {MaxIdLength} characters.");

    public static void ProviderId<T>(this IRuleBuilder<T, string?> rule) => rule.Required().MaximumLength(200);

    public static IRuleBuilderOptions<T, SessionTerms?> Terms<T>(this IRuleBuilder<T, SessionTerms?> rule) =>
        rule.Must(terms => terms is { Handle.Length: >= 32 and <= 200, MaxAge: > 0 }).WithMessage("A session needs a handle of 32 to 200 characters, and a maxAge.");
}
