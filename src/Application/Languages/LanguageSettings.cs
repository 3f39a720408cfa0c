using Auth.Application.Settings;

namespace Auth.Application.Languages;

/// <summary>The section <c>Auth__Languages</c>.</summary>
internal sealed class LanguageSettings : ISettings
{
    /// <summary>For a reader who asks for none that is offered.</summary>
    public string Default { get; init; } = "en";

    /// <summary>Tags, separated by commas. Empty for all that there are.</summary>
    public string Offered { get; init; } = "";

    /// <summary>A folder of files such as <c>nl.json</c>, which add languages or reword texts.</summary>
    public string? Directory { get; init; }

    public IEnumerable<string> Problems() => Directory is null || System.IO.Directory.Exists(Directory) ? [] : ["Directory must be a folder that exists."];
}
