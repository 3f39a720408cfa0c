using Auth.Infrastructure.OAuth;

namespace Auth.WebApi.OAuth;

/// <summary>The settings of an OAuth provider, under their first name.</summary>
[Obsolete($"Use {nameof(OAuthProviderSettings)}.")]
public sealed class OAuthSettings : OAuthProviderSettings;
