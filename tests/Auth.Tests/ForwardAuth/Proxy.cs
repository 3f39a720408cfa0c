using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

namespace Auth.Tests.ForwardAuth;

public enum Proxy
{
    Nginx,
    Caddy,
    Traefik,
}

/// <summary>Runs a theory once behind each proxy, with these further arguments.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class BehindEachProxyAttribute(params object?[] arguments) : DataAttribute
{
    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(MethodInfo testMethod, DisposalTracker tracker) =>
        new([.. Enum.GetValues<Proxy>().Select(proxy => new TheoryDataRow([proxy, .. arguments]))]);

    public override bool SupportsDiscoveryEnumeration() => true;
}
