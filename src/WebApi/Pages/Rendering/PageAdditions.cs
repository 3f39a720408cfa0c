using Auth.Application.SignIn;
using Auth.Application.Users;

namespace Auth.WebApi.Pages.Rendering;

/// <summary>A module's component on another page.</summary>
internal sealed record PageSection(Type Page, Type Component);

/// <summary>A link to a module's page. One under <c>admin/</c> shows among the administrators' tabs, and any other among the account's.</summary>
internal sealed record PageTab(string Label, string Route, string? Role)
{
    public static IEnumerable<(string Label, string Route)> For(IEnumerable<PageTab> tabs, UserView user, bool inAdmin) =>
        from tab in tabs
        where tab.Route.StartsWith("admin/", StringComparison.Ordinal) == inAdmin && (tab.Role is null || user.Roles.Contains(tab.Role))
        orderby tab.Role is not null
        select (tab.Label, tab.Route);
}

/// <summary>A module's own form on the sign-in page, for the providers that it serves.</summary>
internal sealed record ProviderPart(Func<SignInProvider, bool> Serves, Type Form);

/// <summary>Further places that a module's forms may lead to, as sources of a content security policy.</summary>
internal sealed record FormTargets(string[] Sources);

/// <summary>The component by which a person shows that they are no bot.</summary>
internal sealed record BotCheckPart(Type Widget);
