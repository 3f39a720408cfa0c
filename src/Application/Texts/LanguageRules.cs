using FluentValidation;

namespace Auth.Application.Texts;

internal static class LanguageRules
{
    public static void OfferedBy<T>(this IRuleBuilder<T, string?> rule, Phrasebook book) => rule
        .Must(tag => string.IsNullOrEmpty(tag) || book.Find(tag) is not null)
        .WithMessage($"The languages are: {string.Join(", ", book.All.Select(language => language.Tag))}.");
}
