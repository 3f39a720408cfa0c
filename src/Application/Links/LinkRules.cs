using Auth.Application.Settings;
using FluentValidation;

namespace Auth.Application.Links;

internal static class LinkRules
{
    /// <summary>The whole URL must be listed, since any other page of the origin might pass the token on.</summary>
    public static void ListedPage<T>(this IRuleBuilder<T, string?> rule, LinkSettings settings) => rule
        .Must(page => page is null || CommaList.Split(settings.Pages).Contains(page)).WithMessage("This page is not listed in Auth__Links__Pages.");
}
