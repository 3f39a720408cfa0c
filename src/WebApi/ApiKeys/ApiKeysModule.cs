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

/// <summary>Keys with which a back end calls the server.</summary>
internal sealed class ApiKeysModule : IAuthModule
{
    private const string Route = "admin/api-keys";

    public void Add(ModuleBuilder module) => module
        .Services(services => services.AddScoped<IKeyCheck, StoredKeys>().AddScoped<IPipelineBehavior<GetUser, Result<UserDetail>>, NameKeysOfUser>())
        .Middleware(ClientHeaders.ReadAsync)
        .Api(MapApi)
        .Pages(MapPages)
        .Tab("API keys", Route)
        .Section<UserPage, MadeKeysSection>()
        .Verb(ApiKeysCommand.Create);

    private static void MapApi(CommandRoutes api)
    {
        api.Get<ListApiKeys>(Route, "List API keys");
        api.Post<CreateApiKey>(Route, "Create an API key", 201)
            .RefusingWishes([.. IgnoredInput.Expiries, "scope", "scopes", "permissions", "readonly"], "It takes name, scope and expiresAt.");
        api.Delete<RevokeApiKey>($"{Route}/{{id}}", "Revoke an API key").Fails(RevokeApiKeyHandler.NotFound);
    }

    private static void MapPages(PageRoutes pages)
    {
        var keys = pages.Add<ApiKeysPage, ListApiKeys>(Route);
        pages.Form<CreateApiKey>(Route, keys, (key, _) => new PageResult<NewApiKeyPage>(key));
        pages.Form<RevokeApiKey>($"{Route}/{{id}}/revoke", keys, then: Route, notice: "removed");
    }
}
