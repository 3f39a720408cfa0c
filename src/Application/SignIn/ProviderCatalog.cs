using Auth.Application.Credentials;
using Auth.Application.Passwords;
using Auth.Application.Settings;

namespace Auth.Application.SignIn;

/// <summary>Every way to sign in that is turned on, in the configured order.</summary>
public sealed partial class ProviderCatalog
{
    public static readonly SignInProvider Password = new(SignInWithCredentials.ProviderId, "Password", SignInProvider.Credentials)
    {
        Fields = [CredentialField.Username() with { Name = "email", Label = "Email or username" }, CredentialField.Password()],
    };

    internal ProviderCatalog(IEnumerable<ICredentialsProvider> credentials, IEnumerable<SignInProvider> others, SignInSettings settings)
    {
        List<SignInProvider> all = [.. credentials.Select(Describe), .. others];

        // An application's own provider may take the id that its front end already calls.
        if (!all.Exists(provider => provider.Id == Password.Id)) all.Insert(0, Password);

        if (all.Find(provider => !SignInProvider.IsValidId(provider.Id)) is { } misnamed)
        {
            throw new SetupException($"The id of the sign-in provider {misnamed.Name} {SignInProvider.IdRule}");
        }

        if (all.CountBy(provider => provider.Id, StringComparer.OrdinalIgnoreCase).FirstOrDefault(ids => ids.Value > 1).Key is { } repeated)
        {
            throw new SetupException($"Two sign-in providers have the id \"{repeated}\". Rename one of them.");
        }

        var order = CommaList.Split(settings.Order);
        All = [.. all.OrderBy(provider => (uint)Array.IndexOf(order, provider.Id))];
    }

    public IReadOnlyList<SignInProvider> All { get; }

    public static SignInProvider Describe(ICredentialsProvider provider) => SignInProvider.IsValidId(provider.Id)
        ? new SignInProvider(provider.Id, provider.Name, SignInProvider.Credentials) { Fields = provider.Fields }
        : throw new SetupException($"The id of {provider.GetType().Name} {SignInProvider.IdRule}");

    public SignInProvider? Find(string? id) => All.FirstOrDefault(provider => provider.Id == id);
}
