using MyAuth.Notes;

namespace MyAuth.Tests;

public class NoteTests(ITestOutputHelper output)
{
    [Theory, InlineData(Engine.Postgres), InlineData(Engine.Sqlite)]
    public async Task A_user_sees_their_own_notes_newest_first(Engine engine)
    {
        var options = new TestServerOptions { Engine = engine, Modules = [new NotesModule()] };
        await using var server = await TestAuthServer.StartAsync(options);
        output.WriteLine(server.Database.Source);
        var (mira, noor) = (await server.SignInNewUserAsync(), await server.SignInNewUserAsync());

        (await mira.PostAsync("v1/me/notes", new { text = "Buy plums" })).ShouldBe(201);
        server.Clock.Advance(TimeSpan.FromMinutes(1));
        (await mira.PostAsync("v1/me/notes", new { text = "Bake a pie" })).ShouldBe(201);

        var notes = (await mira.GetAsync("v1/me/notes")).As<List<NoteView>>();
        notes.Select(note => note.Text).Should().Equal("Bake a pie", "Buy plums");
        (await noor.GetAsync("v1/me/notes")).As<List<NoteView>>().Should().BeEmpty();
    }

    [Fact]
    public async Task A_note_needs_a_signed_in_user_and_some_text()
    {
        await using var server = await TestAuthServer.StartAsync(new NotesModule());
        var (visitor, mira) = (server.NewClient(), await server.SignInNewUserAsync());

        (await visitor.PostAsync("v1/me/notes", new { text = "Hello" })).ShouldFailWith(401, "unauthenticated");
        (await mira.PostAsync("v1/me/notes", new { text = "" })).ShouldFailWith(400, "validation_failed");
    }

    [Fact]
    public async Task The_page_adds_a_note_and_shows_it_as_text()
    {
        await using var server = await TestAuthServer.StartAsync(new NotesModule());
        var mira = await server.SignInNewUserAsync();

        (await mira.PostFormAsync("account/notes", new { text = "<b>Plums</b>" })).ShouldBe(302);

        (await mira.GetAsync("account/notes")).Text.Should().Contain("&lt;b&gt;Plums");
    }

    [Fact]
    public async Task Notes_are_deleted_with_their_user()
    {
        await using var server = await TestAuthServer.StartAsync(new NotesModule());
        var mira = await server.SignInNewUserAsync();
        (await mira.PostAsync("v1/me/notes", new { text = "Buy plums" })).ShouldBe(201);

        (await mira.DeleteAsync("v1/me")).ShouldBe(204);

        (await server.Database.CountAsync("notes")).Should().Be(0);
    }
}
