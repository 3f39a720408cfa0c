using Auth.Application.Sessions;
using Auth.Application.Site;
using Auth.Infrastructure.Sessions;
using Auth.WebApi.Cookies;
using CsCheck;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using static Auth.Tests.Parsers.Seeded;

namespace Auth.Tests.Parsers;

public class CookieProperties
{
    private const string Name = "authjs.session-token";

    [Fact]
    public void A_cookie_is_read_back_as_it_was_set_whatever_its_neighbours_hold()
    {
        var jar = new CookieJar(new PublicUrl(() => "https://app.example.test", "", isHttps: true), AuthJsVersion.Auto);
        var neighbour = Gen.Select(Gen.OneOf("", "x", $"{Name}x=", $"x{Name}=", $"{Name.ToUpperInvariant()}="), Text, (name, value) => name + value.Replace(";", ""));

        Gen.Select(Text, neighbour, neighbour).Always(parts =>
        {
            var (http, (value, before, after)) = (new DefaultHttpContext(), parts);
            jar.Set(http.Response, Name, value);
            var sent = http.Response.Headers.SetCookie.Single()!;
            http.Request.Headers.Cookie = $"{before}; {sent.Split(';')[0]};{after}";

            sent.Should().MatchRegex(@"\A[!-:<-~]+; Path=/; HttpOnly; Secure; SameSite=Lax\z");
            CookieJar.Find(http.Request, Name).Should().Be(value);
        });
    }

    [Fact]
    public async Task Chunks_are_joined_in_order_however_they_arrive_and_a_damaged_JWT_is_no_session()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Session__Strategy=jwt");
        var browser = server.NewClient();
        await browser.SignInByFormAsync(await server.RegisterAsync());
        var jwt = browser.Cookies[Name];
        List<PresentedSession> Read(string header) =>
            [.. server.Services.GetRequiredService<SessionCookies>().Read(new DefaultHttpContext { Request = { Headers = { Cookie = header } } }.Request)];
        var handle = Read($"{Name}={jwt}").Single().Handle;

        Gen.Int[20, 400].SelectMany(size => Gen.Shuffle(jwt.Chunk(size).Select((chunk, i) => $"{Name}.{i}={new string(chunk)}").ToArray()))
            .Always(chunks => Read(string.Join("; ", chunks)).Should().ContainSingle().Which.Handle.Should().Be(handle), count: 200);

        // Base64 has spare bits, so a change to a part's last character may leave the token as it was. Its two alphabets spell the same bytes.
        var essence = jwt.Split('.').Where(part => part.Length > 0).Select(part => part[..^1]).ToList();
        Gen.Const(jwt).Damaged().Always(damaged =>
        {
            var isAccepted = Read($"{Name}={damaged}").Exists(session => Equals(session.Handle, handle));
            if (isAccepted) string.Concat(damaged.Where(c => !char.IsWhiteSpace(c))).Replace('+', '-').Replace('/', '_').Should().ContainAll(essence);
        });
    }
}
