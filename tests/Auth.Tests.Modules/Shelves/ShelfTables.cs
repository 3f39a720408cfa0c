using Auth.Domain.Users;
using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Modules.Shelves;

public enum Wood
{
    Pine,
    Oak,
}

public readonly record struct Label(string Text);

public sealed class Position
{
    public int Row { get; set; }
}

/// <summary>Has a counted key, and columns of types that the core has none of.</summary>
public sealed class Shelf
{
    public int Id { get; init; }

    public required string UserId { get; init; }

    public required string Name { get; init; }

    public Guid Code { get; init; } = Guid.NewGuid();

    public decimal Price { get; init; } = 19.95m;

    public double? Weight { get; init; } = 0.1;

    public Wood Wood { get; init; } = Wood.Oak;

    public Label Label { get; init; } = new("O'Neil's");

    public List<int> Widths { get; init; } = [60, 80];

    public Position Position { get; init; } = new() { Row = 3 };

    public DateOnly BoughtOn { get; init; } = new(2030, 1, 20);

    public DateTime DustedAt { get; init; } = new(2030, 1, 20, 10, 0, 0, DateTimeKind.Utc);

    public DateTimeOffset BuiltAt { get; init; } = new(2030, 1, 20, 9, 0, 0, TimeSpan.Zero);

    public List<Book> Books { get; init; } = [];
}

/// <summary>Belongs to a user only through its shelf.</summary>
public sealed class Book
{
    public Guid Id { get; init; }

    public int ShelfId { get; init; }

    public required string Title { get; init; }

    public string? LentTo { get; init; }
}

public sealed class ShelfTables : IModuleTables
{
    public string Name => "shelves";

    public void Build(ModelBuilder model)
    {
        model.Entity<Book>().ToTable("books").HasOne<User>().WithMany().HasForeignKey(book => book.LentTo);

        var shelves = model.Entity<Shelf>().ToTable("Shelves");
        shelves.HasIndex(shelf => shelf.Name).IsUnique();
        shelves.Property(shelf => shelf.Name).HasMaxLength(100);
        shelves.Property(shelf => shelf.Price).HasPrecision(10, 2);
        shelves.Property(shelf => shelf.Label).HasConversion(label => label.Text, text => new Label(text));
        shelves.OwnsOne(shelf => shelf.Position).ToJson();
    }
}

public sealed class ShelvesPostgres : PostgresMigrations<ShelfTables>;

public sealed class ShelvesSqlite : SqliteMigrations<ShelfTables>;
