using Auth.Application.Settings;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.SelfService;

namespace Auth.Tests.Modules.Shelves;

public sealed class ShelfSettings : ISettings
{
    public int LongestName { get; init; } = 20;

    public IEnumerable<string> Problems() => LongestName is > 0 and <= 100 ? [] : ["LongestName must be from 1 to 100."];
}

public sealed class ShelvesModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Settings<ShelfSettings>("Shelves")
        .Tables<ShelfTables>()
        .Mail("shelf-added", "A new shelf at {{app}}\n\nYou have added {{shelf}}.")
        .Api(api =>
        {
            api.Post<AddShelf>("me/shelves", "Add a shelf", 201);
            api.Get<ListShelves>("me/shelves", "List the user's shelves");
        })
        .Pages(pages => pages.Form<AddShelf>("account/shelves", pages["account"], then: "account", notice: "added"))
        .Section<AccountPage, ShelvesSection>()
        // Twice, to show that sections which query the database do not collide.
        .Section<AccountPage, ShelvesSection>()
        .Tab("Shelves", "account#shelves")
        .Verb(verbs => verbs.Showing(new("shelves", "Count the shelves."), _ => new CountShelves(), Console.WriteLine))
        .Check(exam => exam.TryAsync("shelves", _ => Task.FromResult("They stand."), "Buy some."))
        .Warning(services => services.GetRequiredService<ShelfSettings>().LongestName < 5 ? "Shelves get short names." : null);
}
