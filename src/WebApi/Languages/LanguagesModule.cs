using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using Auth.Application.Languages;
using Auth.Application.Texts;
using Auth.Infrastructure.Languages;
using Auth.Infrastructure.Settings;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Parts;
using MediatR;

namespace Auth.WebApi.Languages;

/// <summary>Translations of the pages, the mail and the messages, and the choice between them.</summary>
internal sealed class LanguagesModule : IAuthModule
{
    public const string Route = "language";

    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public void Add(ModuleBuilder module) => module
        .Services((services, configuration) => services.AddSingleton(LanguageFiles.Read(configuration.ReadSettings<LanguageSettings>("Languages"))))
        .Api(api =>
        {
            api.Get<ListLanguages>("languages", "List the languages, and the one that this caller gets");
            api.Put<ChooseLanguage>("me/language", "Save the user's language");
        })
        .Routes(site => site.MapPost(Route, SwitchAsync))
        .Section<Layout, LanguageSwitch>()
        .Verb(_ => TextsVerb());

    /// <summary>The browser keeps the choice too, for the pages that come after signing out.</summary>
    private static Task<IResult> SwitchAsync(HttpContext http, Phrasebook book, CookieJar jar, ISender sender, TimeProvider clock) => AuthJsPost.ReceiveAsync(http, async post =>
    {
        if (book.Find(post.Form.Find("language")) is { } chosen)
        {
            await sender.Send(new ChooseLanguage(chosen.Tag), http.RequestAborted);
            jar.Set(http.Response, CookieJar.LanguageCookie, chosen.Tag, clock.GetUtcNow().AddYears(1));
        }

        return Results.Redirect(http.RequestServices.GetRequiredService<CallbackUrls>().Resolve(post.Form.Find("back")));
    });

    private static Command TextsVerb()
    {
        var tag = new Argument<string>("language") { Description = "A language code, such as de. For one that is not built in, the texts are English.", DefaultValueFactory = _ => "en" };
        var verb = new Command("texts", "Print every text of the pages and mail, as a file to translate or reword.") { tag };
        verb.SetAction(given => Console.WriteLine(JsonSerializer.Serialize(
            LanguageFiles.BuiltIn.GetValueOrDefault(given.GetRequiredValue(tag)) ?? LanguageFiles.BuiltIn.Values.First().Keys.ToDictionary(text => text), Readable)));
        return verb;
    }
}
