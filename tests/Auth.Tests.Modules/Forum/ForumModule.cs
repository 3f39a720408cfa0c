using System.Net;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Modules;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Modules.Forum;

/// <summary>Has rows that refer to other users' rows, a seeded row, an IP address and a number in a route.</summary>
public sealed class ForumModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Tables<ForumTables>().Api(api => api.Post<WritePost>("posts/{parentId}/replies", "Reply", 201));
}

public sealed class Post
{
    public int Id { get; init; }
    public required string UserId { get; init; }
    public int? ParentId { get; init; }
    public Post? Parent { get; init; }
    public IPAddress? Address { get; init; }
}

public sealed class Board
{
    public int Id { get; init; }
    public required string Name { get; init; }
}

public sealed class ForumTables : IModuleTables
{
    public string Name => "forum";

    public void Build(ModelBuilder model)
    {
        model.Entity<Post>().ToTable("posts");
        model.Entity<Board>().ToTable("boards").HasData(new Board { Id = 1, Name = "General" });
    }
}

public sealed class ForumPostgres : PostgresMigrations<ForumTables>;

public sealed class ForumSqlite : SqliteMigrations<ForumTables>;

/// <param name="ParentId">Zero begins a thread.</param>
public sealed record WritePost(int ParentId) : IRequest<Result<int>>;

internal sealed class WritePostHandler(IAuthDbContext db, CurrentSession current) : IRequestHandler<WritePost, Result<int>>
{
    public async Task<Result<int>> Handle(WritePost command, CancellationToken ct)
    {
        var post = db.Set<Post>().Add(new Post { UserId = current.UserId, ParentId = command.ParentId == 0 ? null : command.ParentId, Address = IPAddress.Loopback });
        await db.SaveChangesAsync(ct);
        return post.Entity.Id;
    }
}
