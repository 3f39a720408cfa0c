using Auth.Application.Access;
using Auth.Application.Admin;
using Auth.Application.ApiKeys;
using Auth.Domain.Results;
using Auth.WebApi.Api;
using Auth.WebApi.Http;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Admin;
using Auth.WebApi.Pages.Rendering;
using MediatR;

namespace Auth.WebApi.ApiKeys;

/// <summary>Keys with which a back end acts as an administrator.</summary>
internal sealed class ApiKeysModule : IAuthModule
{
    private const string Route = "admin/api-keys";

    public void Add(ModuleBuilder module) => module
        .Services(services => services.AddScoped<IKeyCheck, StoredKeys>().AddScoped<IPipelineBehavior<GetUser, Result<UserDetail>>, NameKeysOfUser>())
        .Api(MapApi)
        .Pages(MapPages)
        .Tab("API keys", Route)
        .Section<UserPage, MadeKeysSection>()
        .Verb(ApiKeysCommand.Create);

    private static void MapApi(CommandRoutes api)
    {
        api.Get<ListApiKeys>(Route, "List API keys");
        api.Post<CreateApiKey>(Route, "Create an API key", 201)
            .RefusingWishes([.. IgnoredInput.Expiries, "scope", "scopes", "permissions", "readonly"], "It takes a name and a scope, and a key works until it is revoked.");
        api.Delete<RevokeApiKey>($"{Route}/{{id}}", "Revoke an API key");
    }

    private static void MapPages(PageRoutes pages)
    {
        var keys = pages.Add<ApiKeysPage, ListApiKeys>(Route);
        pages.Form<CreateApiKey>(Route, keys, (key, _) => new PageResult<NewApiKeyPage>(key));
        pages.Form<RevokeApiKey>($"{Route}/{{id}}/revoke", keys, then: Route, notice: "removed");
    }
}
