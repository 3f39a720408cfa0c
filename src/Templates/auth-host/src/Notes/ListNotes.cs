using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace MyAuth.Notes;

/// <summary>The signed-in user's latest notes, newest first.</summary>
public sealed record ListNotes : IQuery<List<NoteView>>;

public sealed record NoteView(Guid Id, string Text, DateTimeOffset CreatedAt);

internal sealed class ListNotesHandler(IAuthDbContext db, CurrentSession current)
    : IRequestHandler<ListNotes, Result<List<NoteView>>>
{
    public async Task<Result<List<NoteView>>> Handle(ListNotes query, CancellationToken ct) => await db.Set<Note>()
        .Where(note => note.UserId == current.UserId)
        .OrderByDescending(note => note.CreatedAt)
        .Take(100)
        .Select(note => new NoteView(note.Id, note.Text, note.CreatedAt))
        .ToListAsync(ct);
}
