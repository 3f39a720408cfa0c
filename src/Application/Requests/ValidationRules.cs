using Auth.Domain.Results;
using FluentValidation;

namespace Auth.Application.Requests;

/// <summary>Rules for validators, in the server's words.</summary>
public static class ValidationRules
{
    /// <summary>Adopts a value object's verdict on a field. A field that is missing or blank passes.</summary>
    public static void Satisfies<T>(this IRuleBuilder<T, string?> rule, Func<string, Result> check) => rule.Custom((text, context) =>
    {
        if (!string.IsNullOrWhiteSpace(text) && check(text).Error is { } error) context.AddFailure(error.Message);
    });

    public static IRuleBuilderOptions<T, TField> Required<T, TField>(this IRuleBuilder<T, TField> rule) =>
        rule.NotEmpty().WithMessage("This is required.");

    /// <summary>It must be given, but may be empty.</summary>
    internal static IRuleBuilderOptions<T, TValue> Present<T, TValue>(this IRuleBuilder<T, TValue> rule) =>
        rule.NotNull().WithMessage("This is required.");
}
