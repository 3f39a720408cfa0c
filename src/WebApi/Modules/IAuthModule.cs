namespace Auth.WebApi.Modules;

/// <summary>A feature of the server. The built-in ones and an application's own join in the same way.</summary>
public interface IAuthModule
{
    /// <summary>
    /// Says all that the module adds. The handlers and validators in its assembly are found by scanning,
    /// except those in the namespace of another module.
    /// </summary>
    void Add(ModuleBuilder module);
}
