using Auth.WebApi.Modules;

namespace MyAuth.Notes;

public sealed class NotesModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Tables<NoteTables>()
        .Api(api =>
        {
            api.Post<AddNote>("me/notes", "Add a note", 201);
            api.Get<ListNotes>("me/notes", "List the user's notes");
        })
        .Pages(pages =>
        {
            var notes = pages.Add<NotesPage, ListNotes>("account/notes");
            pages.Form<AddNote>("account/notes", onError: notes, then: "account/notes", notice: "added");
        })
        .Tab("Notes", "account/notes");
}
