namespace Auth.Hosting;

/// <summary>Names that an application with a mounted server refers to.</summary>
public static class AuthServerDefaults
{
    /// <summary>For <c>[Authorize(AuthenticationSchemes = ...)]</c>, in an application that has a scheme of its own.</summary>
    public const string AuthenticationScheme = "AuthServer";
}
