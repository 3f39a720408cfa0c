using System.Globalization;

namespace Auth.Application.Settings;

/// <summary>Checks durations in settings, and puts them into words.</summary>
public static class Durations
{
    public static IEnumerable<string> Check(string name, TimeSpan value, TimeSpan max) => value > TimeSpan.Zero && value <= max
        ? []
        : [$"{name} must be above zero and at most {Describe(max)}. Write it as days.hours:minutes:seconds, such as 00:10:00."];

    /// <summary>Rounds up, so that whoever waits this long has waited enough.</summary>
    public static string Describe(TimeSpan time) => Describe(time, Math.Ceiling);

    /// <summary>Rounds down, so that a link lasts for at least as long as its mail says.</summary>
    internal static string DescribeLifetime(TimeSpan time) => Describe(time, Math.Floor);

    private static string Describe(TimeSpan time, Func<double, double> round) => time switch
    {
        { TotalHours: >= 48 } => Count(round(time.TotalDays), "day"),
        { TotalMinutes: >= 120 or 60 } => Count(round(time.TotalHours), "hour"),
        { TotalSeconds: >= 120 or 60 } => Count(round(time.TotalMinutes), "minute"),
        _ => Count(round(time.TotalSeconds), "second"),
    };

    private static string Count(double whole, string unit) => whole == 1 ? $"1 {unit}" : string.Create(CultureInfo.InvariantCulture, $"{whole} {unit}s");
}
