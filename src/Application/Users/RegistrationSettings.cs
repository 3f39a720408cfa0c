using System.Globalization;
using Auth.Application.Settings;
using Auth.Domain.Users;

namespace Auth.Application.Users;

/// <summary>The section <c>Auth__Registration</c>.</summary>
public sealed class RegistrationSettings : ISettings
{
    public bool Enabled { get; init; } = true;

    public bool RequireVerifiedEmail { get; init; }

    /// <summary>Registers an unknown login with the password of its first sign-in.</summary>
    public bool OnFirstSignIn { get; init; }

    /// <summary>Applies the rule on addresses that were never verified to imported users too.</summary>
    public bool ReclaimImported { get; init; }

    /// <summary>The email domains that may join, separated by commas. <c>*.example.com</c> means its subdomains. Empty for all.</summary>
    public string AllowedDomains { get; init; } = "";

    /// <summary>Whether a new user may have this email address, or a user move to it.</summary>
    internal bool Admits(string? email) => CommaList.Split(AllowedDomains) is var allowed && allowed.Length == 0
        || (InAscii(email?.Split('@')[^1]) is { } domain && allowed.Any(entry =>
            entry.StartsWith("*.", StringComparison.Ordinal) ? domain.EndsWith($".{InAscii(entry[2..])}", StringComparison.Ordinal) : domain == InAscii(entry)));

    /// <summary>Whether whoever set this account up may have used another person's address.</summary>
    public bool IsInDoubt(User user) => user is { HasUnverifiedEmail: true, HadVerifiedEmail: false } && (user.ImportedAt is null || ReclaimImported);

    /// <summary>Verifies an address whose owner is being let in by it. True if that shut out whoever came before.</summary>
    public bool ProveAddress(User user, DateTimeOffset now)
    {
        var wasInDoubt = IsInDoubt(user);
        if (wasInDoubt) user.Reclaim();
        user.VerifyEmail(now);
        return wasInDoubt;
    }

    public IEnumerable<string> Problems()
    {
        if (OnFirstSignIn && !Enabled) yield return "OnFirstSignIn cannot be true while registration is off. Change one of the two.";
        if (OnFirstSignIn && RequireVerifiedEmail) yield return "OnFirstSignIn cannot be true with RequireVerifiedEmail. Change one of the two.";
        if (CommaList.Split(AllowedDomains).Length > 0 && !RequireVerifiedEmail)
        {
            yield return "AllowedDomains needs Auth__Registration__RequireVerifiedEmail=true, or anyone could claim an email address there.";
        }

        foreach (var entry in CommaList.Split(AllowedDomains).Where(entry => EmailAddress.ParseOrNull($"a@{entry.Replace("*.", "a.", StringComparison.Ordinal)}") is null))
        {
            yield return $"AllowedDomains has \"{entry}\". Write domains such as example.com or *.example.com.";
        }
    }

    private static string? InAscii(string? domain)
    {
        try
        {
            return domain is null ? null : new IdnMapping().GetAscii(domain).ToLowerInvariant();
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}
