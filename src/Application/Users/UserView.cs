using System.Text.Json;
using System.Text.Json.Serialization;
using Auth.Domain.Users;

namespace Auth.Application.Users;

/// <summary>Exactly the fields of a user that leave the server.</summary>
public sealed record UserView(
    string Id, string? Email, DateTimeOffset? EmailVerified, string? Username, string? Name, string? Image, IReadOnlyList<string> Roles)
{
    /// <summary>The fields that the settings declare, by name. Left out while there are none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, JsonElement>? Fields { get; init; }

    /// <summary>What the application's hooks added to the session.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? Claims { get; init; }

    public static UserView Of(User user) => new(user.Id, user.Email, user.EmailVerifiedAt, user.Username, user.Name, user.Image, user.Roles);

    public UserView WithClaims(string? json)
    {
        if (json is null) return this;

        var claims = JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(json)!;
        if (Fields is not null) claims.Remove("fields");
        return this with { Claims = claims };
    }

    internal static UserView Of(User user, DeclaredFields fields) => Of(user) with { Fields = fields.Show(user.Fields) };

    /// <summary>As Auth.js's session has a user. A hook's claim outranks a field, which the user may have set.</summary>
    internal UserView Flattened()
    {
        if (Fields is null) return this;

        var members = new Dictionary<string, JsonElement>(Fields);
        foreach (var (name, claim) in Claims ?? []) members[name] = claim;
        return this with { Fields = null, Claims = members };
    }
}
