using Auth.Application.Site;
using Auth.Domain.Users;
using FluentValidation;

namespace Auth.Application.Users;

internal static class ProfileRules
{
    public static void DisplayName<T>(this IRuleBuilder<T, string?> rule) => rule
        .MaximumLength(User.MaxNameLength)
        .Must(name => name?.Any(char.IsControl) != true).WithMessage("A name is one line of text.");

    /// <summary>For a picture that another system names, which is dropped rather than refused.</summary>
    public static string? ImageOrNull(string? url) => WebUrl.IsValid(url) && url.Length <= User.MaxImageLength ? url : null;

    public static void ImageUrl<T>(this IRuleBuilder<T, string?> rule) => rule
        .MaximumLength(User.MaxImageLength)
        .Must(url => string.IsNullOrWhiteSpace(url) || WebUrl.IsValid(url)).WithMessage("Enter a URL that starts with https://.");
}
