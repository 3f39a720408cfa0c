using System.Text.Json;
using System.Text.Json.Serialization;
using Auth.Application.Users;
using Auth.Domain.Users;

namespace Auth.Application.Admin;

/// <summary>A user as administrators see them.</summary>
public sealed record ManagedUser(
    string Id,
    string? Email,
    DateTimeOffset? EmailVerified,
    string? Username,
    string? Name,
    string? Image,
    IReadOnlyList<string> Roles,
    DateTimeOffset CreatedAt,
    DateTimeOffset? BannedAt,
    string? BanReason)
{
    /// <summary>The email address that an application gave for a user who has no login here.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ContactEmail { get; init; }

    /// <summary>The fields that the settings declare, by name. Left out while there are none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, JsonElement>? Fields { get; init; }

    /// <summary>Null until they first sign in here.</summary>
    public DateTimeOffset? LastSignInAt { get; init; }

    public static ManagedUser Of(User user) =>
        new(user.Id, user.Email, user.EmailVerifiedAt, user.Username, user.Name, user.Image, user.Roles, user.CreatedAt, user.BannedAt, user.BanReason)
        {
            ContactEmail = user.ContactEmail,
            LastSignInAt = user.LastSignInAt,
        };

    internal static ManagedUser Of(User user, DeclaredFields fields) => Of(user) with { Fields = fields.Show(user.Fields) };

    internal string Label() => Email ?? Username ?? ContactEmail ?? Id;
}
