using Auth.Application.Texts;

namespace Auth.WebApi.Http;

internal static class ReadersLanguage
{
    /// <summary>An answer that tells of a failure of ours must not depend on the database.</summary>
    public static async Task<Language> ReadersLanguageAsync(this HttpContext http, int status) => http.RequestServices?.GetService<Readers>() switch
    {
        null => Language.English,
        var readers when status >= StatusCodes.Status500InternalServerError => readers.OfBrowser,
        var readers => await readers.OfRequestAsync(http.RequestAborted),
    };
}
