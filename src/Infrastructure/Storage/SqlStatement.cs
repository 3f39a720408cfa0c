using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>A statement for PostgreSQL that can be sent later, and more than once.</summary>
internal sealed record SqlStatement(string Text, IReadOnlyList<NpgsqlParameter> Parameters)
{
    /// <param name="values">The text names each as <c>@name</c>. A null counts as text.</param>
    public static SqlStatement Of(string text, params (string Name, object? Value)[] values) => new(text, Array.ConvertAll(values, value =>
        value.Value is null ? new NpgsqlParameter<string?>(value.Name, null) : new NpgsqlParameter(value.Name, value.Value)));

    public NpgsqlBatchCommand ToCommand()
    {
        var command = new NpgsqlBatchCommand(Text);
        foreach (var parameter in Parameters) command.Parameters.Add(parameter.Clone());
        return command;
    }
}
