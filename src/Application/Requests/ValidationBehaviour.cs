using System.Reflection;
using System.Text.Json;
using Auth.Domain.Text;
using FluentValidation;
using MediatR;

namespace Auth.Application.Requests;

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
                problems.Add((field.Name, "This contains a character that cannot be stored."));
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
