using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Tests.Harness;

namespace Auth.Tests.Import;

public class UpdateTests
{
    private const string Newer = "changed in the old system 8";
    private const string Here = "changed over here instead 9";

    private static readonly string NewerHash = BCrypt.Net.BCrypt.HashPassword(Newer, 4);

    [Theory, OnBothDatabases]
    public async Task What_changed_at_the_source_arrives_unless_it_changed_here_too(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        string[] people = ["idle", "active", "changer", "renamer", "gone"];
        string Source(string hash, string name) => "id,email,name,password\n" + string.Concat(people.Select(id => $"{id},{id}@example.test,{name},{hash}\n"));
        Task<TestClient> SignInAsync(string id) => server.SignInAsync(new TestUser(id, $"{id}@example.test", Imports.Password));

        server.ImportText(Source("HASH", "Before"));
        var active = await SignInAsync("active");
        (await (await SignInAsync("changer")).PutAsync("v1/me/password", new { currentPassword = Imports.Password, newPassword = Here })).Status.Should().BeLessThan(300);
        (await (await SignInAsync("renamer")).PatchAsync("v1/me", new { name = "Mine" })).ShouldBe(200);
        await server.Database.RunAsync("DELETE FROM auth_users WHERE id = 'gone'");
        var later = new ImportOptions(server.Database.Save(Source(NewerHash, "After"))) { Update = true };

        server.Import(later with { Update = false }).ShouldSucceed();
        server.Import(later with { DryRun = true }).Counts["passwordsUpdated"].Should().Be(3);
        (await server.UsersAsync())["idle"].Name.Should().Be("Before");
        var report = server.Import(later).ShouldSucceed();

        report.Notes[NoteKinds.ChangedHere].FirstIds.Should().BeEquivalentTo("changer", "renamer");
        (await server.UsersAsync()).Values.Select(user => (user.Id, user.Name))
            .Should().BeEquivalentTo([("idle", "After"), ("active", "After"), ("changer", "After"), ("renamer", "Mine")]);
        (await active.WhoAmIAsync()).Should().BeNull("whoever knew the old password is shut out");
        foreach (var (id, password, outdated) in new[] { ("idle", Newer, Imports.Password), ("active", Newer, Imports.Password), ("changer", Here, Newer) })
        {
            (await server.NewClient().SignInAsync($"{id}@example.test", outdated)).ShouldFailWith(401, "invalid_credentials");
            (await server.WhoSignsInAsync($"{id}@example.test", password)).Should().Be(id);
        }

        server.Import(later).ShouldSucceed().Counts["usersUpdated"].Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task A_new_hash_that_cannot_be_used_ends_the_old_password_and_a_missing_one_does_not(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        ImportReport Update(string rows) => server.Import(new ImportOptions(server.Database.Save($"id,username,password\n{rows}")) { Update = true }).ShouldSucceed();
        Update("1,ann,HASH\n2,bo,HASH");

        Update("1,ann,crypt$ab$cd\n2,bo,").Notes[NoteKinds.UnknownHash].FirstIds.Should().Equal("1");

        (await server.NewClient().SignInAsync("ann", Imports.Password)).ShouldFailWith(401, "invalid_credentials");
        (await server.WhoSignsInAsync("bo")).Should().Be("2");
        Update("1,ann,HASH\n2,bo,HASH");
        (await server.WhoSignsInAsync("ann")).Should().Be("1");
    }

    [Theory, OnBothDatabases]
    public async Task A_new_email_address_arrives_unless_another_user_has_it(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        server.ImportText("id,email,password\n1,ann@example.test,HASH\n2,bo@example.test,HASH");
        await server.RegisterAsync("taken@example.test");

        var later = server.Database.Save("id,email,password\n1,anna@example.test,HASH\n2,taken@example.test,HASH");
        server.Import(new ImportOptions(later) { Update = true }).ShouldSucceed().Notes[NoteKinds.UpdateConflict].FirstIds.Should().Equal("2");

        (await server.WhoSignsInAsync("anna@example.test")).Should().Be("1");
        (await server.WhoSignsInAsync("bo@example.test")).Should().Be("2");
        (await server.NewClient().SignInAsync("ann@example.test", Imports.Password)).ShouldFailWith(401, "invalid_credentials");
    }

    [Theory, OnBothDatabases]
    public async Task A_fast_hash_is_wrapped_again_only_when_it_has_changed(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        ImportReport Update(string password)
        {
            var digest = Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(password)));
            return server.Import(new ImportOptions(server.Database.Save($"id,username,password\n1,ann,{digest}")) { Update = true }).ShouldSucceed();
        }

        Update(Imports.Password);
        Update(Imports.Password).Counts["passwordsUpdated"].Should().Be(0);
        Update(Newer).Counts["passwordsUpdated"].Should().Be(1);

        (await server.WhoSignsInAsync("ann", Newer)).Should().Be("1");
    }
}
