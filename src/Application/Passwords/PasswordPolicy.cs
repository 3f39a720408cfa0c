using System.Text;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Domain.Text;
using FluentValidation;
using FluentValidation.Validators;

namespace Auth.Application.Passwords;

/// <summary>Judges new passwords only. An old one signs in whatever it holds.</summary>
public sealed class PasswordPolicy(PasswordSettings settings, BrandSettings brand)
{
    private static readonly Lazy<HashSet<string>> Common = new(ReadCommonPasswords);

    // Longest first, since one word may be part of another.
    private readonly string[] _localWords =
        [.. CommaList.Split(settings.LocalWords).Append(brand.Name).Select(LettersOf).Where(word => word.Length > 0).OrderByDescending(word => word.Length)];

    internal (int Min, int Max) Lengths => (settings.MinLength, settings.MaxLength);

    internal IPasswordScreen[] Screens { get; init; } = [];

    public IEnumerable<string> Problems(string typed)
    {
        var password = UnicodeText.Normalize(typed, NormalizationForm.FormC);
        var length = UnicodeText.CountCodePoints(password);

        if (length < settings.MinLength) yield return $"Use at least {settings.MinLength} characters.";
        else if (length > settings.MaxLength) yield return $"Use at most {settings.MaxLength} characters.";
        else if (Common.Value.Contains(password.ToLowerInvariant())) yield return "This password is too common. Choose one that is harder to guess.";
        else if (IsMadeOfLocalWords(password)) yield return "This password is made of the site's name or words tied to it. Choose one that is harder to guess.";

        if (settings.RequireUppercase && !password.EnumerateRunes().Any(Rune.IsUpper)) yield return "Include an upper-case letter.";
        if (settings.RequireLowercase && !password.EnumerateRunes().Any(Rune.IsLower)) yield return "Include a lower-case letter.";
        if (settings.RequireDigit && !password.EnumerateRunes().Any(Rune.IsDigit)) yield return "Include a digit.";
    }

    private bool IsMadeOfLocalWords(string password) =>
        LettersOf(password) is { Length: > 0 } letters && _localWords.Aggregate(letters, (rest, word) => rest.Replace(word, "", StringComparison.Ordinal)).Length == 0;

    private static string LettersOf(string text) => string.Concat(UnicodeText.Normalize(text, NormalizationForm.FormC).Where(char.IsLetter)).ToLowerInvariant();

    private static HashSet<string> ReadCommonPasswords()
    {
        using var list = new StreamReader(typeof(PasswordPolicy).Assembly.GetManifestResourceStream("common-passwords.txt")!);
        return [.. list.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];
    }
}

/// <summary>Applies <see cref="PasswordPolicy"/> in a validator.</summary>
public static class PasswordRules
{
    public static void NewPassword<T>(this IRuleBuilder<T, string?> rule, PasswordPolicy policy) => rule.SetAsyncValidator(new PolicyCheck<T>(policy));

    /// <summary>It states its lengths, so that the API's document can.</summary>
    private sealed class PolicyCheck<T>(PasswordPolicy policy) : PropertyValidator<T, string?>, IAsyncPropertyValidator<T, string?>, ILengthValidator
    {
        public override string Name => nameof(NewPassword);

        public int Min => policy.Lengths.Min;

        public int Max => policy.Lengths.Max;

        public override bool IsValid(ValidationContext<T> context, string? password)
        {
            // Each problem is a failure of its own, so there is none left to report here.
            foreach (var problem in password is null ? ["This is required."] : policy.Problems(password)) context.AddFailure(problem);
            return true;
        }

        public async Task<bool> IsValidAsync(ValidationContext<T> context, string? password, CancellationToken ct)
        {
            if (password is null || policy.Problems(password).Any()) return IsValid(context, password);

            foreach (var screen in policy.Screens)
            {
                if (await screen.FindProblemAsync(UnicodeText.Normalize(password, NormalizationForm.FormC), ct) is { } problem) context.AddFailure(problem);
            }

            return true;
        }
    }
}
