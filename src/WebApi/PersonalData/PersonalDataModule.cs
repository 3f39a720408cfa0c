using System.Text.Json;
using Auth.Application.PersonalData;
using Auth.WebApi.Http;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.SelfService;

namespace Auth.WebApi.PersonalData;

/// <summary>Lets users download what the server keeps about them.</summary>
internal sealed class PersonalDataModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Api(api => api.Post<DownloadMyData>("me/data", "Gather what the server keeps about the user"))
        .Pages(pages => pages.Form<DownloadMyData>("account/data", pages["account"], (data, _) =>
            Results.File(JsonSerializer.SerializeToUtf8Bytes(data, WireJson.Options), "application/json", "my-data.json")))
        .Section<AccountPage, DownloadSection>();
}
