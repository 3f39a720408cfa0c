namespace Auth.Infrastructure.Import.Systems;

internal static class KnownSystems
{
    /// <summary>Asked in this order, after those of modules.</summary>
    public static SourceSystem[] Create() => [new Clerk(), new Firebase(), new Keycloak(), new Django(), new Devise(), new Laravel(), new WordPress(), new Auth0(), new Auth0Hashes()];
}
