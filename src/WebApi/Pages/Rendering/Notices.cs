namespace Auth.WebApi.Pages.Rendering;

/// <summary>What a page says after a form has worked. The URL carries only the key, so nobody can put words on our pages.</summary>
internal static class Notices
{
    private static readonly Dictionary<string, string> Texts = new()
    {
        ["saved"] = "Saved.",
        ["password"] = "Your password is changed.",
        ["email"] = "A link is on its way to the new email address. Nothing changes until you follow it.",
        ["verification"] = "A verification link is on its way.",
        ["code"] = "A code is on its way.",
        ["ended"] = "Signed out there.",
        ["everyone"] = "Everyone is signed out.",
        ["added"] = "Added.",
        ["removed"] = "Removed.",
        ["done"] = "Done.",
    };

    public static string? For(string? key) => Texts.GetValueOrDefault(key ?? "");
}
