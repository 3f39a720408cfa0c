using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Sessions;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Sessions;

/// <summary>The rows of all the sessions that came with a request, ready to be removed. One read serves both a sign-out's check and its work.</summary>
internal sealed class PresentedRows(IAuthDbContext db, ICaller caller) : ISessionReader
{
    private List<Row>? _read;

    public static string[] KeysOf(ICaller caller) =>
        [.. caller.Sessions.SelectMany(presented => new[] { presented.Handle.Key, presented.Handle.DelegatedKey }).Distinct()];

    public async Task<StoredSession?> FindAsync(string key, CancellationToken ct)
    {
        _read ??= await ReadAsync(ct);
        return _read.Find(row => row.Session.Key == key) is { Session: var s, User: { IsBanned: false } user }
            ? new StoredSession(s.Id, s.Method, s.Remember, s.CreatedAt, s.RenewedAt, s.ExpiresAt, s.EndsAt, s.Claims, UserView.Of(user))
            : null;
    }

    /// <summary>Reads again if the check has adopted its session since, or if the rows were taken by a run that lost a race.</summary>
    public async Task<List<Row>> TakeAsync(StoredSession current, CancellationToken ct)
    {
        var rows = _read?.Exists(row => row.Session.Id == current.Id) == true ? _read : await ReadAsync(ct);
        _read = null;
        return rows;
    }

    private Task<List<Row>> ReadAsync(CancellationToken ct)
    {
        var keys = KeysOf(caller);
        return db.Sessions.Where(s => keys.Contains(s.Key)).Join(db.Users, s => s.UserId, u => u.Id, (s, u) => new Row(s, u)).ToListAsync(ct);
    }

    internal sealed record Row(Session Session, User User);
}
