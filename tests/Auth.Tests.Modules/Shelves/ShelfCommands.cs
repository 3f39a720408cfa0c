using Auth.Application.Access;
using Auth.Application.Mail;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Modules.Shelves;

public sealed record AddShelf(string Name, string? Book = null, string? LentTo = null) : IRequest<Result<int>>;

internal sealed class AddShelfValidator : AbstractValidator<AddShelf>
{
    public AddShelfValidator(ShelfSettings settings) => RuleFor(c => c.Name).NotEmpty().MaximumLength(settings.LongestName);
}

internal sealed class AddShelfHandler(IAuthDbContext db, CurrentSession current, Mailer mailer) : IRequestHandler<AddShelf, Result<int>>
{
    public async Task<Result<int>> Handle(AddShelf command, CancellationToken ct)
    {
        var shelf = new Shelf { UserId = current.UserId, Name = command.Name };
        if (command.Book is not null) shelf.Books.Add(new Book { Title = command.Book, LentTo = command.LentTo });

        db.Set<Shelf>().Add(shelf);
        mailer.Queue("shelf-added", current.Required.User.Email, ("shelf", command.Name));
        await db.SaveChangesAsync(ct);
        return shelf.Id;
    }
}

public sealed record ListShelves : IQuery<List<Shelf>>;

internal sealed class ListShelvesHandler(IAuthDbContext db, CurrentSession current) : IRequestHandler<ListShelves, Result<List<Shelf>>>
{
    public async Task<Result<List<Shelf>>> Handle(ListShelves query, CancellationToken ct) =>
        await db.Set<Shelf>().Include(shelf => shelf.Books).Where(shelf => shelf.UserId == current.UserId).OrderBy(shelf => shelf.Id).ToListAsync(ct);
}

[RequiresRole(Roles.Admin)]
public sealed record CountShelves : IQuery<int>;

internal sealed class CountShelvesHandler(IAuthDbContext db) : IRequestHandler<CountShelves, Result<int>>
{
    public async Task<Result<int>> Handle(CountShelves query, CancellationToken ct) => await db.Set<Shelf>().CountAsync(ct);
}

/// <summary>A new user who has a name gets a shelf of that name, which must be unique.</summary>
internal sealed class GiveFirstShelf(IAuthDbContext db) : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct)
    {
        if (raised.Event is UserCreated { User: { Name: { } name } user }) db.Set<Shelf>().Add(new Shelf { UserId = user.Id, Name = name });
        return Task.CompletedTask;
    }
}
