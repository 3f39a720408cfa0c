using System.Text.Json;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;

namespace Auth.Application.Users;

/// <summary>A field that is left out stays as it is; null or empty clears it.</summary>
public abstract record ProfileEdit : ISetsFields
{
    public string? Name { get; init => field = value ?? ""; }

    public string? Image { get; init => field = value ?? ""; }

    public string? Username { get; init => field = value ?? ""; }

    /// <summary>Values for the fields that the settings declare.</summary>
    public JsonElement? Fields { get; init; }

    internal bool ChangesUsernameOf(User user) => Username is not null && Username.Trim() != (user.Username ?? "");

    internal void ApplyNameAndImage(User user) => user.EditProfile(Name ?? user.Name, Image ?? user.Image);

    internal async Task<Result> ApplyAsync(User user, IAuthDbContext db, CancellationToken ct)
    {
        ApplyNameAndImage(user);

        // An imported username that breaks our rules may stay; only a new one is judged.
        if (!ChangesUsernameOf(user)) return Result.Success;
        if (string.IsNullOrWhiteSpace(Username)) return user.ChangeUsername(null);

        var username = Domain.Users.Username.Parse(Username);
        if (username.Error is { } invalid) return RequestErrors.InvalidField("username", invalid.Message);
        return await db.IsTakenAsync(username.Value.Value, except: user, ct) ? UserErrors.UsernameTaken : user.ChangeUsername(username.Value);
    }
}

internal sealed class ProfileEditValidator : AbstractValidator<ProfileEdit>
{
    public ProfileEditValidator()
    {
        RuleFor(c => c.Name).DisplayName();
        RuleFor(c => c.Image).ImageUrl();
    }
}
