using Auth.Application.Access;
using Auth.Domain.Results;

namespace Auth.Application.Applications;

internal static class ApplicationErrors
{
    public static readonly Error Administrator = AccessErrors.Forbidden with { Message = "An application's key cannot change an administrator." };

    public static readonly Error IdTaken = new Error("id_taken", ErrorKind.Conflict, "The user with this id already has a login.").OnField("id");
}
