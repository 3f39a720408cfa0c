using System.Security.Cryptography;

namespace Auth.Tests.Harness;

/// <summary>An Ethereum key, whose messages viem writes and signs.</summary>
public sealed class Wallet
{
    public static readonly string Setting = $"Auth__Ethereum__Enabled={(Features.HasEthereum ? "true" : "")}";

    private readonly string _key;

    private Wallet(string key, string address) => (_key, Address) = (key, address);

    /// <summary>With its checksum.</summary>
    public string Address { get; }

    public static async Task<Wallet> CreateAsync()
    {
        var key = "0x" + RandomNumberGenerator.GetHexString(64, lowercase: true);
        return new Wallet(key, await Viem.AskAsync("address", key));
    }

    public Task<string> SignAsync(string message) => Viem.AskAsync("sign", _key, message);

    /// <summary>A message that the server should accept now, signed.</summary>
    /// <param name="changes">Its properties replace parts of the message, by viem's names.</param>
    public async Task<SignedMessage> ProveAsync(TestAuthServer server, string nonce, object? changes = null)
    {
        Dictionary<string, object?> parts = new()
        {
            ["domain"] = new Uri(server.Origin).Authority,
            ["uri"] = server.Origin,
            ["version"] = "1",
            ["chainId"] = 1,
            ["nonce"] = nonce,
            ["issuedAt"] = server.Clock.GetUtcNow(),
        };
        foreach (var change in changes?.GetType().GetProperties() ?? []) parts[change.Name] = change.GetValue(changes);

        var message = await Viem.AskAsync("compose", _key, parts);
        return new SignedMessage(message, await SignAsync(message));
    }

    /// <summary>The same, with a nonce that the server issues to this client.</summary>
    public async Task<SignedMessage> ProveAsync(TestAuthServer server, TestClient client, object? changes = null) =>
        await ProveAsync(server, (await client.PostAsync("v1/sessions/siwe/nonce", new { })).ShouldBe(201)["nonce"], changes);

    /// <summary>Signs in through the JSON API.</summary>
    public async Task<Reply> SignInAsync(TestAuthServer server, string? code = null)
    {
        var client = server.NewClient();
        var (message, signature) = await ProveAsync(server, client);
        return await client.PostAsync("v1/sessions/siwe", new { message, signature, code });
    }
}

public sealed record SignedMessage(string Message, string Signature);
