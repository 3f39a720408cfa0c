using System.Net;
using Auth.Application.Access;
using Auth.Application.Accounts;
using Auth.Application.SignIn;
using Auth.Domain.Results;

namespace Auth.Application.Credentials;

/// <summary>Checks credentials of any kind. Register one with <c>services.AddScoped&lt;ICredentialsProvider, Yours&gt;()</c>.</summary>
public interface ICredentialsProvider
{
    /// <summary>Part of its routes and of its users' links, so it must never change.</summary>
    string Id { get; }

    string Name { get; }

    IReadOnlyList<CredentialField> Fields { get; }

    ProviderTrust Trust => new() { IsDirectory = true };

    /// <summary>Stores the field <c>password</c> at a user's first success, and checks it here from then on.</summary>
    bool KeepsPassword => false;

    /// <summary>
    /// An identity; or <see cref="SignInErrors.InvalidCredentials"/>, <see cref="SignInErrors.Refused"/> with a code or redirect
    /// of your own, or <see cref="SignInErrors.ProviderUnavailable"/>.
    /// </summary>
    Task<Result<ExternalIdentity>> AuthorizeAsync(CredentialsRequest request, CancellationToken ct);

    /// <summary>Names the account that wrong guesses count against. Every spelling of one account must give the same text.</summary>
    string? LoginOf(CredentialsRequest request) => Fields
        .Where(field => field.Type != "password")
        .OrderByDescending(field => field.Name is "email" or "username" or "login")
        .Select(field => request[field.Name])
        .FirstOrDefault();
}

/// <summary>What someone has typed for a credentials provider, and where they are.</summary>
public sealed class CredentialsRequest(IReadOnlyDictionary<string, string> fields, ICaller caller)
{
    public IPAddress? Address => caller.Address;

    /// <summary>A field as it was typed, or empty.</summary>
    public string this[string name] => fields.GetValueOrDefault(name) ?? "";

    public string? Header(string name) => caller.Header(name);
}
