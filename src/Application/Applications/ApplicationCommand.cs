using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Text;
using FluentValidation;

namespace Auth.Application.Applications;

/// <summary>Something that an application does for one of its users.</summary>
[RequiresScope(KeyHolder.ApplicationScope)]
internal abstract record ApplicationCommand;

/// <summary>A user as the application knows them.</summary>
/// <param name="Account">The provider and its id, for a user whose id Auth.js makes up anew at every sign-in. A ban follows it.</param>
internal sealed record ApplicationUser(string Id, string? Email = null, string? Name = null, string? Image = null, string? Account = null);

/// <summary>The application's side of a session.</summary>
/// <param name="Handle">Names the session. It signs nobody in without the application's key or secret.</param>
/// <param name="MaxAge">The seconds for which the application's cookie outlives its last use.</param>
internal sealed record SessionTerms(string Handle, long MaxAge)
{
    private const long Longest = 100L * 366 * 24 * 60 * 60;

    public Delegation ToDelegation() => new(new SessionHandle(Handle), TimeSpan.FromSeconds(Math.Min(MaxAge, Longest)));
}

internal static class ApplicationRules
{
    public const int MaxIdLength = 255;

    public static bool IsId(string? id) => !string.IsNullOrWhiteSpace(id) && id.Length <= MaxIdLength && UnicodeText.IsStorable(id) && !id.Any(char.IsControl);

    public static void UserId<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(IsId).WithMessage($"A user's id is one line of up to {MaxIdLength} characters.");

    public static void KnownById<T>(this IRuleBuilder<T, ApplicationUser?> rule) =>
        rule.Must(user => IsId(user?.Id)).WithMessage($"A user needs an id: one line of up to {MaxIdLength} characters.");

    public static void ProviderId<T>(this IRuleBuilder<T, string?> rule) => rule.Required().MaximumLength(200);

    public static IRuleBuilderOptions<T, SessionTerms?> Terms<T>(this IRuleBuilder<T, SessionTerms?> rule) =>
        rule.Must(terms => terms is { Handle.Length: >= 32 and <= 200, MaxAge: > 0 }).WithMessage("A session needs a handle of 32 to 200 characters, and a maxAge.");
}

internal static class ApplicationErrors
{
    public static readonly Error Administrator = AccessErrors.Forbidden with { Message = "An application's key cannot change an administrator." };

    public static readonly Error IdTaken = new Error("id_taken", ErrorKind.Conflict, "The user with this id already has a login.").OnField("id");
}
