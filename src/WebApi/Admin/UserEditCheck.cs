using System.Text.Json;
using Auth.Application.Admin;
using Auth.Domain.Results;
using Auth.Domain.Users;
using Auth.WebApi.Http;
using MediatR;

namespace Auth.WebApi.Admin;

/// <summary>Editing a user changes the profile alone. The rest of a user may be sent back as it was read, but not changed.</summary>
internal static class UserEditCheck
{
    private const string Advice = "Bans, roles and passwords have routes of their own under admin/users/{id}.";

    private static readonly string[] OtherChanges =
    [
        "ban", "block", "blocked", "disable", "disabled", "deactivate", "lock", "locked", "suspend", "suspended", "role", "admin", "isadmin", "password", "newpassword",
    ];

    public static async Task<Error?> CheckAsync(IReadOnlyList<IgnoredField> ignored, IReadOnlyDictionary<string, JsonElement> body, HttpContext http)
    {
        JsonElement Member(string name) => body.FirstOrDefault(member => member.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;

        var unverifies = Member("emailVerified").ValueKind == JsonValueKind.False;
        if (ignored.Count == 0 && !unverifies) return null;

        var query = CommandBinder<GetUser>.FromFields([], http.Request).Value;
        if ((await http.RequestServices.GetRequiredService<ISender>().Send(query, http.RequestAborted)).UntypedValue is not UserDetail { User: var user }) return null;

        var email = Member("email") is { ValueKind: JsonValueKind.String } sent ? WireJson.TextOf(sent) : "";
        var keepsEmail = string.IsNullOrWhiteSpace(email) || Login.CommonKeyOf(email) == Login.CommonKeyOf(user.Email ?? "");
        if (unverifies && keepsEmail && user.EmailVerified is not null)
        {
            return IgnoredInput.Refuse("emailVerified", "A verified email address stays verified until it is replaced.");
        }

        return ignored.FirstOrDefault(field => WouldChange(field, user)) is { } change ? IgnoredInput.Refuse(change.Name, Advice) : null;
    }

    private static bool WouldChange(IgnoredField field, ManagedUser user) => IgnoredField.Plain(field.Name) switch
    {
        "banned" or "isbanned" or "bannedat" => field.IsBlank == (user.BannedAt is not null),
        "banreason" => !field.IsBlank && field.Text != user.BanReason,
        "roles" when field.Value.ValueKind == JsonValueKind.Array =>
            !field.Value.EnumerateArray().Select(role => role.GetRawText().Trim('"')).ToHashSet().SetEquals(user.Roles),
        "roles" => !field.IsBlank,
        "active" or "isactive" or "enabled" => field.Value.ValueKind == (user.BannedAt is null ? JsonValueKind.False : JsonValueKind.True),
        "status" or "state" => !field.IsBlank && field.Text.Equals("active", StringComparison.OrdinalIgnoreCase) == (user.BannedAt is not null),
        "verified" or "isverified" => field.Value.ValueKind == (user.EmailVerified is null ? JsonValueKind.True : JsonValueKind.False),
        "user" or "data" => field.Value.ValueKind == JsonValueKind.Object,
        _ => !field.IsBlank && field.BeginsWith(OtherChanges),
    };
}
