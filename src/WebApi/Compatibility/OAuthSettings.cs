using Auth.Infrastructure.OAuth;

namespace Auth.WebApi.OAuth;

[Obsolete($"Use {nameof(OAuthProviderSettings)}.")]
public sealed class OAuthSettings : OAuthProviderSettings;
