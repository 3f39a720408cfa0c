using System.Globalization;

namespace Auth.Tests.Throttling;

/// <summary>The tests' own address is listed as a proxy, so that each client can say where it comes from.</summary>
internal static class Guesses
{
    public const string BehindProxy = "Auth__Proxies__Trusted=127.0.0.1";
    public const string Wrong = "not the password";

    /// <summary>The default number of failures in a row before an account's first delay.</summary>
    public const int Allowed = 8;

    public static TestClient ClientAt(this TestAuthServer server, string forwardedFor)
    {
        var client = server.NewClient();
        client.Headers["X-Forwarded-For"] = forwardedFor;
        return client;
    }

    public static async Task FailAsync(this TestClient client, string login, int times)
    {
        for (var i = 0; i < times; i++) (await client.SignInAsync(login, Wrong)).ShouldFailWith(401, "invalid_credentials");
    }

    /// <summary>Returns the seconds in <c>Retry-After</c>.</summary>
    public static int ShouldBeThrottled(this Reply reply) =>
        int.Parse(reply.ShouldFailWith(429, "too_many_requests").Header("Retry-After")!, CultureInfo.InvariantCulture);
}
