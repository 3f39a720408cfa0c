using System.Text.Json.Nodes;
using Auth.Infrastructure.Import;
using Auth.Tests.Harness;

namespace Auth.Tests.Import;

public class BadRowTests
{
    private const string Users = """
        id,email,username,password,created_at
        1,ann@example.test,ann,HASH,2024-01-01
        2,bo@example.test,"b
        o",HASH,2024-01-01
        ,nobody@example.test,nobody,HASH,2024-01-01
        4,di@example.test,di,HASH,the other day
        5,ed@example.test,ed,HASH,2024-01-01,one too many
        6,flo@example.test,flo,HASH,2024-01-01
        """;

    [Theory, OnBothDatabases]
    public async Task One_run_lists_every_bad_row_and_skipping_keeps_a_user_without_a_bad_optional_value(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var options = new ImportOptions(server.Database.Save(Users)) { ReportPath = Path.Combine(server.Database.Folder, "report.json") };

        server.Refusal(options).Should().ContainAll("Line 3", "Line 5", "Line 6", "Line 7", "--on-error skip").And.NotContain(Imports.Hash);
        (await server.Database.CountAsync("auth_users")).Should().Be(0);

        server.Import(options with { SkipBadRows = true }).ShouldSucceed();

        var users = await server.UsersAsync();
        users.Keys.Should().BeEquivalentTo("1", "2", "4", "6");
        users["2"].Username.Should().BeNull();
        (await server.WhoSignsInAsync("bo@example.test")).Should().Be("2");
        JsonNode.Parse(File.ReadAllText(options.ReportPath!))!["badRows"]!.AsArray().Select(row => ((int)row!["line"]!, (bool)row["isKept"]!))
            .Should().Equal((3, true), (5, false), (6, true), (7, false));
    }

    [Fact]
    public async Task Skipping_never_lets_in_a_user_whose_lock_or_factor_cannot_be_read()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var source = server.Database.Save("id,username,password,disabled,totp_secret\n1,ann,HASH,perhaps,\n2,bo,HASH,0,not base32!\n3,cy,HASH,0,");

        server.Import(new ImportOptions(source) { SkipBadRows = true }).ShouldSucceed();

        (await server.NewClient().SignInAsync("ann", Imports.Password)).Status.Should().BeOneOf(401, 403);
        (await server.NewClient().SignInAsync("bo", Imports.Password)).Status.Should().Be(403);
        (await server.WhoSignsInAsync("cy")).Should().Be("3");
    }

    [Theory, OnBothDatabases]
    public async Task Other_columns_become_declared_fields_if_their_values_fit(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Fields__plan__Type=text", "Auth__Fields__seats__Type=number");
        var source = server.Database.Save("""
            {"id": 1, "username": "ann", "password": "HASH", "meta": {"plan": "gold"}, "places": 3}
            {"id": 2, "username": "bo", "password": "HASH", "meta": {"plan": "free"}, "places": "many"}
            """);
        var options = new ImportOptions(source) { Map = ["fields.plan=meta.plan", "fields.seats=places"] };

        server.Refusal(options with { Map = ["fields.colour=places"] }).Should().Contain("colour");
        server.Refusal(options).Should().ContainAll("Line 2", "places");
        server.Import(options with { SkipBadRows = true }).ShouldSucceed();

        var ann = (await server.NewClient().SignInAsync("ann", Imports.Password)).ShouldBe(201);
        (ann["user.fields.plan"], ann["user.fields.seats"]).Should().Be(("gold", "3"));
        (await server.NewClient().SignInAsync("bo", Imports.Password)).ShouldBe(201)["user.fields.plan"].Should().Be("free");
    }
}
