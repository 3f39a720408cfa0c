using System.Security.Cryptography;
using Auth.Tests.Harness;

namespace Auth.Tests.Releases;

/// <summary>What the people of the release's installation hold outside it, and when it was stopped.</summary>
/// <param name="Browsers">The cookies of each browser.</param>
internal sealed record Holdings(
    DateTimeOffset Time,
    Dictionary<string, TestUser> Users,
    Dictionary<string, string> Secrets,
    Dictionary<string, Dictionary<string, string>> Browsers,
    Dictionary<string, HeldKey> Keys);

internal sealed record HeldKey(string Id, string UserHandle, byte[] PrivateKey)
{
    public SoftwareKey At(string origin)
    {
        using var pair = ECDsa.Create();
        pair.ImportECPrivateKey(PrivateKey, out _);
        var key = pair.ExportParameters(includePrivateParameters: true);
        return new SoftwareKey(origin) { Id = Id, UserHandle = UserHandle, Key = key };
    }
}
