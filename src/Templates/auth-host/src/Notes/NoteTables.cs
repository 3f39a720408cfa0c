using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;

namespace MyAuth.Notes;

public sealed class Note
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    /// <summary>A property of this name ties the row to its user, with whom it is deleted.</summary>
    public required string UserId { get; init; }

    public required string Text { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }
}

public sealed class NoteTables : IModuleTables
{
    public string Name => "notes";

    public void Build(ModelBuilder model) => model.Entity<Note>().ToTable("notes");
}

public sealed class NotesPostgres : PostgresMigrations<NoteTables>;

public sealed class NotesSqlite : SqliteMigrations<NoteTables>;
