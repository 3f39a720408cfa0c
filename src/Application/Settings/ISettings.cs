namespace Auth.Application.Settings;

/// <summary>A section of the configuration, checked once at start.</summary>
public interface ISettings
{
    /// <summary>Each problem begins with the setting's name within the section, and says how to fix it.</summary>
    IEnumerable<string> Problems();
}
