using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.Audit;
using Auth.Domain.Text;
using Auth.Domain.Users;

namespace Auth.Application.Audit;

/// <summary>Adds entries to the current unit of work, so that a change and its record commit together.</summary>
public sealed class AuditLog(IAuthDbContext db, ICaller caller, Authorizer authorizer, TimeProvider clock)
{
    public const string SignInFailed = "sign_in_failed";
    public static readonly string SignInSucceeded = TypeOf(typeof(SignedIn));

    /// <summary>Operators filter by these names, so renaming an event is a breaking change.</summary>
    public static string TypeOf(Type userEvent) => JsonNamingPolicy.SnakeCaseLower.ConvertName(userEvent.Name);

    public void Record(string type, string? userId, string? detail) => db.Audit.Add(EntryOf(type, userId, detail));

    internal AuditEntry EntryOf(string type, string? userId, string? detail) => new()
    {
        At = clock.GetUtcNow(),
        Type = type,
        UserId = userId,
        Actor = ActorOf(type, userId),
        Address = caller.Address?.ToString(),
        Detail = UnicodeText.Tidy(detail, 500),
    };

    private string? ActorOf(string type, string? userId) =>
        type == SignInSucceeded ? userId
        : !authorizer.SpeaksForUser ? authorizer.Actor
        : type == SignInFailed ? null
        : userId;
}
