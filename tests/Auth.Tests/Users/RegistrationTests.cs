using Auth.Tests.Harness;

namespace Auth.Tests.Users;

public class RegistrationTests
{
    [Theory, OnBothDatabases]
    public async Task A_program_registers_signs_in_and_signs_out(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterVerifiedAsync();

        var client = await server.SignInAsync(mira);

        (await client.GetAsync("v1/sessions/current")).ShouldBe(200)["user.id"].Should().Be(mira.Id);
        (await client.DeleteAsync("v1/sessions/current")).ShouldBe(204);
        (await client.GetAsync("v1/me")).ShouldFailWith(401, "unauthenticated");
    }

    [Theory, OnBothDatabases]
    public async Task Twenty_simultaneous_registrations_of_one_address_make_one_user(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ =>
            server.NewClient().PostAsync("v1/users", new { email = "mira@example.test", password = TestAuthServer.Password })));

        replies.Select(reply => reply.Status).Order().Should().Equal([201, .. Enumerable.Repeat(409, 19)]);
        (await server.Database.CountAsync("auth_users")).Should().Be(1);
    }
}
