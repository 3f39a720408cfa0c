using Auth.Tests.Harness;

namespace Auth.Tests.Sessions;

public class OwnSessionsTests
{
    [Theory, OnBothDatabases]
    public async Task The_list_shows_each_device_and_its_last_use_and_no_token(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        await server.SignInAsync(await server.RegisterAsync("noor@example.test"));
        var (laptop, phone) = (await server.SignInAsync(mira), server.NewClient());
        phone.Headers["User-Agent"] = "Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) AppleWebKit/605.1.15 Version/18.1 Mobile/15E148 Safari/604.1";
        phone.Bearer = (await phone.SignInAsync(mira.Email, mira.Password))["token"];
        server.Clock.Advance(TimeSpan.FromDays(2));
        var phoneUsedAt = server.Clock.GetUtcNow();
        await Task.WhenAll(phone.GetAsync("v1/me"), laptop.GetAsync("v1/me"));
        server.Clock.Advance(TimeSpan.FromHours(3));

        var list = (await laptop.GetAsync("v1/me/sessions")).ShouldBe(200);

        list.Json!.AsArray().Select(session => ((bool)session!["current"]!, (string?)session["device"], (DateTimeOffset)session["lastUsedAt"]!))
            .Should().Equal((true, "Unknown device", server.Clock.GetUtcNow()), (false, "Safari on iPhone", phoneUsedAt));
        list["1.address"].Should().Be("127.0.0.1");
        list.Text.Should().NotContainAny(laptop.Bearer!, phone.Bearer);
    }

    [Theory, OnBothDatabases]
    public async Task A_user_ends_one_session_then_the_others_then_all_and_is_mailed_each_time(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var (laptop, phone, tablet) = (await server.SignInAsync(mira), await server.SignInAsync(mira), await server.SignInAsync(mira));
        async Task<IEnumerable<int>> StatusesAsync() =>
            (await Task.WhenAll(new[] { laptop, phone, tablet }.Select(client => client.GetAsync("v1/me")))).Select(reply => reply.Status);

        (await laptop.DeleteAsync($"v1/me/sessions/{(await phone.GetAsync("v1/me/sessions"))["0.id"]}")).ShouldBe(204);
        (await StatusesAsync()).Should().Equal(200, 401, 200);

        (await laptop.DeleteAsync("v1/me/sessions")).ShouldBe(204);
        (await StatusesAsync()).Should().Equal(200, 401, 401);

        (await laptop.DeleteAsync("v1/me/sessions", new { includeCurrent = true })).ShouldBe(204);
        (await StatusesAsync()).Should().Equal(401, 401, 401);
        (await server.Mail.AllAsync()).Count(mail => mail.Message.Subject!.Contains("signed out")).Should().Be(3);
    }

    [Theory, OnBothDatabases]
    public async Task Another_users_session_answers_as_if_unknown(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.SignInAsync(await server.RegisterAsync());
        var noor = await server.SignInAsync(await server.RegisterAsync("noor@example.test"));

        var foreign = await mira.DeleteAsync($"v1/me/sessions/{(await noor.GetAsync("v1/me/sessions"))["0.id"]}");

        foreign.ShouldBe(404)["code"].Should().Be((await mira.DeleteAsync("v1/me/sessions/unknown")).ShouldBe(404)["code"]);
        (await noor.GetAsync("v1/me")).ShouldBe(200);
    }
}
