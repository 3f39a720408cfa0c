namespace Auth.Domain.Results;

/// <summary>Success, or an <see cref="Results.Error"/>. A handler returns either as it is.</summary>
public class Result
{
    public static readonly Result Success = new(null);

    private protected Result(Error? error) => Error = error;

    public Error? Error { get; }

    /// <summary>The value, for code that serves every command and so cannot name its type.</summary>
    public virtual object? UntypedValue => null;

    public static implicit operator Result(Error error) => new(error);
}

/// <summary>A value, or an <see cref="Error"/>. A handler returns either as it is.</summary>
public sealed class Result<T> : Result
{
    private readonly T _value;

    private Result(T value, Error? error) : base(error) => _value = value;

    public T Value => Error is null ? _value : throw new InvalidOperationException($"The result is the error {Error.Code}.");

    public override object? UntypedValue => _value;

    public static implicit operator Result<T>(T value) => new(value, null);

    public static implicit operator Result<T>(Error error) => new(default!, error);
}
