using Auth.Application.Credentials;
using Auth.Application.Hooks;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;

namespace Auth.Infrastructure.Credentials;

/// <summary>A section of <c>Auth__Providers</c> with the type <c>http</c>.</summary>
public sealed class HttpProviderSettings : ProviderSettings
{
    private static readonly string[] ProtocolFields = ["csrfToken", "callbackUrl", "json", "redirect", "remember", "ownPage"];

    public string? Url { get; init; }

    public string? Secret { get; init; }

    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(5);

    public bool KeepPassword { get; init; }

    /// <summary>By default a username and a password.</summary>
    public List<CredentialField> Fields { get; } = [];

    public override IEnumerable<string> Problems()
    {
        if (!WebUrl.IsPrivate(Url)) yield return $"Url {WebUrl.PrivateRule}";
        if (WebhookSecret.Decode(Secret) is null) yield return $"Secret {WebhookSecret.Rule}";
        foreach (var problem in Durations.Check(nameof(Timeout), Timeout, TimeSpan.FromSeconds(25))) yield return problem;
        if (KeepPassword && Fields.Count > 0 && !Fields.Exists(f => f.Name == "password")) yield return "KeepPassword needs a field named password.";

        foreach (var (index, field) in Fields.Index())
        {
            if (!SignInProvider.IsValidId(field.Name) || ProtocolFields.Contains(field.Name) || Fields.Count(f => f.Name == field.Name) > 1)
            {
                yield return $"Fields__{index}__Name must be unique, made of letters and digits, and not a field of Auth.js's own, such as csrfToken.";
            }

            if (!field.Attributes.Keys.All(SignInProvider.IsValidId)) yield return $"Fields__{index}__Attributes must be named as HTML attributes are.";
        }
    }
}
