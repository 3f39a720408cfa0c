using System.Text.Json;
using System.Text.Json.Serialization;

namespace Auth.Infrastructure.OAuth;

/// <summary>Well-known providers, under Auth.js's ids and with its account ids, so that imported links keep working.</summary>
internal static class OAuthPresets
{
    private static readonly JsonSerializerOptions Strict = new() { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };

    private static readonly Lazy<JsonElement> All = new(() =>
    {
        using var data = typeof(OAuthPresets).Assembly.GetManifestResourceStream("oauth-presets.json")!;
        return JsonSerializer.Deserialize<JsonElement>(data);
    });

    public static IEnumerable<string> Ids => All.Value.EnumerateObject().Select(preset => preset.Name);

    /// <summary>A copy, for the operator's settings to go over.</summary>
    public static OAuthProviderSettings? For(string id) =>
        All.Value.TryGetProperty(id, out var preset) ? preset.Deserialize<OAuthProviderSettings>(Strict) : null;
}
