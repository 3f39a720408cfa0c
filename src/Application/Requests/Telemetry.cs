namespace Auth.Application.Requests;

/// <summary>The names under which the server reports metrics.</summary>
public static class Telemetry
{
    public const string MeterName = "Auth.Server";
}
