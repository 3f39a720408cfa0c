using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace MyAuth.Notes;

/// <summary>With no attribute, a command needs a signed-in user.</summary>
public sealed record AddNote(string Text) : IRequest<Result<NoteView>>;

internal sealed class AddNoteValidator : AbstractValidator<AddNote>
{
    public AddNoteValidator() => RuleFor(c => c.Text).NotEmpty().MaximumLength(500);
}

internal sealed class AddNoteHandler(IAuthDbContext db, CurrentSession current, TimeProvider clock)
    : IRequestHandler<AddNote, Result<NoteView>>
{
    public async Task<Result<NoteView>> Handle(AddNote command, CancellationToken ct)
    {
        var note = new Note { UserId = current.UserId, Text = command.Text, CreatedAt = clock.GetUtcNow() };
        db.Set<Note>().Add(note);
        await db.SaveChangesAsync(ct);
        return new NoteView(note.Id, note.Text, note.CreatedAt);
    }
}
