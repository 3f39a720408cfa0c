using Auth.Application.Credentials;
using Auth.Infrastructure.Ldap;
using Auth.WebApi.Checks;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Ldap;

/// <summary>Sign-in against LDAP and Active Directory.</summary>
internal sealed class LdapModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Services(LdapServices.Add).Check(ExamineAsync);

    private static async Task ExamineAsync(Examination exam)
    {
        foreach (var directory in exam.Services.GetServices<ICredentialsProvider>().OfType<LdapCredentialsProvider>())
        {
            await exam.TryAsync($"provider {directory.Id}", async ct =>
            {
                await directory.ProbeAsync(ct);
                return "The directory can be searched.";
            }, $"Check Url, CaDirectory, BindDn, BindPassword and BaseDn under Auth__Providers__{directory.Id}, and that libldap is installed.");
        }
    }
}
