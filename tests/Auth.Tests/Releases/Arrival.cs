namespace Auth.Tests.Releases;

/// <summary>How the release's installation reaches today's server.</summary>
public enum Arrival
{
    /// <summary>The server starts on the release's database.</summary>
    Upgrade,

    /// <summary>It imports what the release exported from the other engine.</summary>
    Import,
}

/// <summary>Runs a theory for each way in which the release's installation can reach each engine.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class AfterEachArrivalAttribute : Xunit.v3.DataAttribute
{
    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(
        System.Reflection.MethodInfo testMethod, Xunit.Sdk.DisposalTracker disposalTracker) => new(
        [
            .. from engine in Enum.GetValues<Engine>()
               from arrival in Enum.GetValues<Arrival>()
               select new TheoryDataRow(engine, arrival),
        ]);

    public override bool SupportsDiscoveryEnumeration() => true;
}
