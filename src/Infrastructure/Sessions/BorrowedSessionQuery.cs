using Auth.Application.Users;
using Npgsql;

namespace Auth.Infrastructure.Sessions;

/// <summary>Runs on a connection from the commands' pool, and so changes its settings for one transaction only.</summary>
internal sealed class BorrowedSessionQuery : NpgsqlSessionQuery, IAsyncDisposable
{
    private readonly NpgsqlBatch _batch;
    private readonly NpgsqlParameter<string[]> _keys = new();

    public BorrowedSessionQuery(NpgsqlConnection connection, string? schema, DeclaredFields fields) : base(schema, fields) => _batch = new(connection)
    {
        BatchCommands = { new("SELECT set_config('enable_seqscan', 'off', true)"), new(Sql(Fence)) { Parameters = { _keys } } },
    };

    public async ValueTask DisposeAsync()
    {
        await _batch.Connection!.DisposeAsync();
        await _batch.DisposeAsync();
    }

    protected override async Task<NpgsqlDataReader> ReadAsync(string[] keys)
    {
        _keys.TypedValue = keys;
        var rows = await _batch.ExecuteReaderAsync();
        try
        {
            await rows.NextResultAsync();
            return rows;
        }
        catch
        {
            await rows.DisposeAsync();
            throw;
        }
    }
}
