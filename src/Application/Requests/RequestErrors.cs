using Auth.Domain.Results;

namespace Auth.Application.Requests;

/// <summary>Errors that any command may end in.</summary>
public static class RequestErrors
{
    public static readonly Error Validation = new("validation_failed", ErrorKind.Invalid, "Some fields are not valid.");

    public static readonly Error Conflict = new("conflict", ErrorKind.Conflict, "Something else changed this at the same time. Try again.");

    public static readonly Error Unavailable = new(
        "service_unavailable", ErrorKind.Unavailable, "The service is unavailable for the moment. Try again shortly.")
    { RetryAfter = TimeSpan.FromSeconds(5) };

    public static readonly Error Internal = new("internal_error", ErrorKind.Internal, "Something went wrong on our side.");

    public static Error InvalidField(string field, string problem) => Validation with { Fields = new Dictionary<string, string[]> { [field] = [problem] } };
}
