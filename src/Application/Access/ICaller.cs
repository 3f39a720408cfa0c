using System.Net;
using Auth.Application.Sessions;

namespace Auth.Application.Access;

/// <summary>Who is asking, as far as the surface can tell. Commands take these facts from here, so a body cannot set them.</summary>
public interface ICaller
{
    IPAddress? Address { get; }

    /// <summary>The caller passes on the requests of many people, and has not said whose this one is.</summary>
    bool WithholdsAddress => false;

    /// <summary>The sessions that came with the request, in the order in which to try them.</summary>
    IEnumerable<PresentedSession> Sessions { get; }

    string? ApiKey { get; }

    /// <summary>The token in the browser's CSRF cookie, if that is valid.</summary>
    string? CsrfToken { get; }

    /// <summary>True on the command line, whose user already holds the database and the secret.</summary>
    bool IsOperator { get; }

    /// <summary>The language that was picked in this browser.</summary>
    internal string? ChosenLanguage => null;

    string? Header(string name);

    /// <param name="userId">The server passes a mark that is the id until the user's password first changes. Prefer <c>Limits.PasswordOf</c>.</param>
    bool HasSignedInBefore(string userId);

    /// <summary>Marks the browser as one of this user's, which throttling treats apart from strangers.</summary>
    void RememberSignIn(string userId);
}
