using System.Reflection;
using System.Text.Json;
using Auth.Domain.Text;
using FluentValidation;
using MediatR;

namespace Auth.Application.Requests;

/// <summary>Exempts a password that is being checked from the rule on storable text: old passwords obey no rule of ours.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class AsTypedAttribute : Attribute;

internal sealed class ValidationBehaviour<TRequest, TResult>(IEnumerable<IValidator<TRequest>> validators) : IPipelineBehavior<TRequest, TResult>
    where TRequest : notnull
{
    private static readonly PropertyInfo[] TextFields =
        [.. typeof(TRequest).GetProperties().Where(p => p.PropertyType == typeof(string) && !p.IsDefined(typeof(AsTypedAttribute)))];

    public Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken ct) =>
        TextFields.Length == 0 && !validators.Any() ? next(ct) : ValidateAndHandleAsync(request, next, ct);

    private async Task<TResult> ValidateAndHandleAsync(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken ct)
    {
        List<(string Field, string Message)> problems = [];
        foreach (var field in TextFields)
        {
            if (field.GetValue(request) is string text && !UnicodeText.IsStorable(text))
            {
                problems.Add((field.Name, "This holds a NUL or half of a surrogate pair."));
            }
        }

        foreach (var validator in problems.Count == 0 ? validators : [])
        {
            problems.AddRange((await validator.ValidateAsync(request, ct)).Errors.Select(e => (e.PropertyName, e.ErrorMessage)));
        }

        if (problems.Count == 0) return await next(ct);

        var fields = problems
            .GroupBy(p => JsonNamingPolicy.CamelCase.ConvertName(p.Field), p => p.Message)
            .ToDictionary(group => group.Key, group => group.Distinct().ToArray());
        return Failure<TResult>.From(RequestErrors.Validation with { Fields = fields });
    }
}
