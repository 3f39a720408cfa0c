using Auth.Domain.Users;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Admin;

/// <summary>Managing users and reading the audit log: by the API, on pages and from the command line.</summary>
internal sealed class AdminModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Api(AdminApi.Map)
        .Pages(AdminPages.Map)
        .Tab("Admin", "admin", Roles.Admin)
        .Verb(UsersCommand.Create)
        .Verb(AuditCommand.Create);
}
