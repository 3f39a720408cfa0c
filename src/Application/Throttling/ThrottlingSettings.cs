using Auth.Application.Settings;

namespace Auth.Application.Throttling;

/// <summary>The section <c>Auth__Throttling</c>.</summary>
public sealed class ThrottlingSettings : ISettings
{
    public bool Enabled { get; init; } = true;

    /// <summary>Wrong passwords in a row, or wrong codes, before an account's first delay.</summary>
    public int AccountFailures { get; init; } = 8;

    /// <summary>Failed sign-ins from one address in ten minutes.</summary>
    public int AddressFailures { get; init; } = 100;

    /// <summary>Registrations from one address in ten minutes.</summary>
    public int Registrations { get; init; } = 200;

    /// <summary>Mails of one kind to one recipient in fifteen minutes.</summary>
    public int Mails { get; init; } = 5;

    public IEnumerable<string> Problems()
    {
        if (AccountFailures is < 1 or > 100) yield return "AccountFailures must be from 1 to 100.";
        if (AddressFailures < 1) yield return "AddressFailures must be 1 or more.";
        if (Registrations < 1) yield return "Registrations must be 1 or more.";
        if (Mails < 1) yield return "Mails must be 1 or more.";
    }
}
