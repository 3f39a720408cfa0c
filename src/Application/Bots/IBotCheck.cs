using System.Net;
using Auth.Domain.Results;

namespace Auth.Application.Bots;

/// <summary>Tells people from bots. None is registered unless the operator has configured one.</summary>
internal interface IBotCheck
{
    /// <summary>How many failed sign-ins in a row are let through unchecked.</summary>
    int AfterFailures { get; }

    /// <summary>Spends the token. Null if it was a person's.</summary>
    Task<Error?> VerifyAsync(string token, IPAddress? address, CancellationToken ct);
}

internal static class BotErrors
{
    public static readonly Error Required = new("captcha_required", ErrorKind.Invalid, "Confirm that you are not a robot, then try again.");

    public static readonly Error Failed = new("captcha_failed", ErrorKind.Invalid, "The check for robots failed or has expired. Try again.");

    public static readonly Error Unavailable = new("captcha_unavailable", ErrorKind.Unavailable, "The check for robots is not answering. Try again shortly.")
    {
        RetryAfter = TimeSpan.FromSeconds(5),
    };

    public static readonly Error[] All = [Required, Failed, Unavailable];
}
