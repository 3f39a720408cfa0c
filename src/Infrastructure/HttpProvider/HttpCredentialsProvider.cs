using System.Net;
using System.Text.Json;
using Auth.Application.Accounts;
using Auth.Application.Credentials;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Auth.Infrastructure.Hooks;

namespace Auth.Infrastructure.Credentials;

/// <summary>Asks an existing system over HTTP. It answers 200 with the user, or 401 or 403 to refuse; all else is an outage.</summary>
public sealed class HttpCredentialsProvider(string id, HttpProviderSettings settings, SignedPosts posts) : ICredentialsProvider
{
    public string Id => id;

    public string Url => settings.Url!;

    public string Name => settings.Name ?? id;

    public IReadOnlyList<CredentialField> Fields { get; } = settings.Fields.Count > 0 ? settings.Fields : [CredentialField.Username(), CredentialField.Password()];

    public ProviderTrust Trust => new() { IsDirectory = true, IsExclusive = !settings.KeepPassword, LinkByEmail = settings.LinkByEmail };

    public bool KeepsPassword => settings.KeepPassword;

    public async Task<Result<ExternalIdentity>> AuthorizeAsync(CredentialsRequest request, CancellationToken ct)
    {
        if (Fields.Any(field => !field.Optional && request[field.Name].Length == 0)) return SignInErrors.InvalidCredentials;

        var message = new
        {
            provider = id,
            fields = Fields.ToDictionary(field => field.Name, field => UnicodeText.Repair(request[field.Name])),
            address = request.Address?.ToString(),
            userAgent = request.Header("User-Agent"),
        };
        var reply = await posts.SendAsync(settings.Url!, settings.Secret!, Guid.CreateVersion7().ToString(), message, settings.Timeout, ct);
        return reply.Status switch
        {
            HttpStatusCode.OK => JsonSerializer.Deserialize<Accepted>(reply.Body, JsonSerializerOptions.Web) is { } user ? user.ToIdentity() : SignInErrors.InvalidCredentials,
            HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden => RefusalIn(reply.Body),
            _ => throw new HttpRequestException($"The system answered {(int)reply.Status}."),
        };
    }

    private static Error RefusalIn(string body)
    {
        try
        {
            return JsonSerializer.Deserialize<Refusal>(body, JsonSerializerOptions.Web) is { } refusal && (refusal.Code ?? refusal.RedirectUrl) is not null
                ? SignInErrors.Refused(refusal.Code, refusal.RedirectUrl)
                : SignInErrors.InvalidCredentials;
        }
        catch (JsonException)
        {
            // The status has said "no" already.
            return SignInErrors.InvalidCredentials;
        }
    }

    private sealed record Refusal(string? Code, string? RedirectUrl);

    private sealed record Accepted(JsonElement Id, string? Email, JsonElement EmailVerified, string? Username, string? Name, string? Image, string[]? Roles)
    {
        public ExternalIdentity ToIdentity() => new(Id.ValueKind is JsonValueKind.String or JsonValueKind.Number ? Id.ToString() : "")
        {
            Email = Email,
            EmailVerified = EmailVerified.ValueKind == JsonValueKind.True || (EmailVerified.ValueKind == JsonValueKind.String && EmailVerified.TryGetDateTimeOffset(out _)),
            Username = Username,
            Name = Name,
            Image = Image,
            Roles = Roles,
        };
    }
}
