namespace Auth.Domain.Results;

/// <summary>The class of an error, which decides its HTTP status.</summary>
public enum ErrorKind
{
    Invalid,
    Unauthenticated,
    Forbidden,
    NotFound,
    WrongMethod,
    Conflict,
    TooLarge,
    UnsupportedFormat,
    Throttled,
    Unavailable,
    Internal,
}

/// <summary>An expected failure. Clients depend on the code, so it never changes; the message may.</summary>
public sealed record Error(string Code, ErrorKind Kind, string Message)
{
    /// <summary>What is wrong with each field, by its name in the request.</summary>
    public IReadOnlyDictionary<string, string[]>? Fields { get; init; }

    public TimeSpan? RetryAfter { get; init; }

    /// <summary>Where a browser should go instead of the usual error page.</summary>
    public string? RedirectUrl { get; init; }

    public Error OnField(string field) => this with { Fields = new Dictionary<string, string[]> { [field] = [Message] } };
}
