using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Text;
using FluentValidation;

namespace Auth.Application.Applications;

internal static class ApplicationErrors
{
    public static readonly Error Administrator = AccessErrors.Forbidden with { Message = "An application's key cannot change an administrator." };

    public static readonly Error IdTaken = new Error("id_taken", ErrorKind.Conflict, "The user with this id already has a login.").OnField("id");
}
