using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;

namespace Auth.Testing;

/// <summary>An authenticator app that reads the test's clock. It follows RFC 6238 by itself, without the server's library.</summary>
public sealed class AuthenticatorApp(string secret, TestClock clock)
{
    /// <summary>How long one code lasts.</summary>
    public static readonly TimeSpan Step = TimeSpan.FromSeconds(30);

    /// <summary>The shared secret, in base32.</summary>
    public string Secret => secret;

    /// <summary>Those that the enrolment gave.</summary>
    public IReadOnlyList<string> RecoveryCodes { get; private set; } = [];

    /// <summary>Enrols the client's user, which spends the code of the present step.</summary>
    public static async Task<AuthenticatorApp> EnrolAsync(TestAuthServer server, TestClient signedIn)
    {
        var app = new AuthenticatorApp((await signedIn.PostAsync("v1/me/totp")).ShouldBe(201)["secret"], server.Clock);
        var confirmed = (await signedIn.PostAsync("v1/me/totp/confirm", new { code = app.Code() })).ShouldBe(200);
        app.RecoveryCodes = confirmed.Json!["recoveryCodes"].Deserialize<string[]>()!;
        return app;
    }

    /// <summary>Signs the user in and enrols them.</summary>
    public static async Task<AuthenticatorApp> EnrolAsync(TestAuthServer server, TestUser user) => await EnrolAsync(server, await server.SignInAsync(user));

    /// <summary>Moves the clock on by one step, and so gives a code that has not been used.</summary>
    public string NextCode()
    {
        clock.Advance(Step);
        return Code();
    }

    /// <summary>Six digits that are not right now, however the clock drifts.</summary>
    public string WrongCode() => Enumerable.Range(0, 4).Select(digit => new string((char)('0' + digit), 6)).Except([Code(-1), Code(), Code(1)]).First();

    /// <summary>The code of the present step, or of one so many steps away.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Security", "CA5350", Justification = "Authenticator apps use HMAC-SHA1.")]
    public string Code(int stepsAhead = 0)
    {
        var counter = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(counter, (clock.GetUtcNow().ToUnixTimeSeconds() / 30) + stepsAhead);
        var hash = HMACSHA1.HashData(Key(), counter);
        var number = BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 0xf)) & int.MaxValue;
        return (number % 1_000_000).ToString("D6", CultureInfo.InvariantCulture);
    }

    private byte[] Key()
    {
        var bits = secret.SelectMany(letter => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".IndexOf(letter).ToString("B5", CultureInfo.InvariantCulture));
        return [.. bits.Chunk(8).Select(eight => Convert.ToByte(new string(eight), 2))];
    }
}
