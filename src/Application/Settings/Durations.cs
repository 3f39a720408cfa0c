using System.Globalization;

namespace Auth.Application.Settings;

/// <summary>Checks durations in settings, and puts them into words.</summary>
public static class Durations
{
    public static IEnumerable<string> Check(string name, TimeSpan value, TimeSpan max) => value > TimeSpan.Zero && value <= max
        ? []
        : [$"{name} must be above zero and at most {Describe(max)}. Write it as days.hours:minutes:seconds, such as 00:10:00."];

    public static string Describe(TimeSpan time) => time switch
    {
        { TotalHours: >= 48 } => Count(time.TotalDays, "day"),
        { TotalMinutes: >= 120 or 60 } => Count(time.TotalHours, "hour"),
        { TotalSeconds: >= 120 or 60 } => Count(time.TotalMinutes, "minute"),
        _ => Count(time.TotalSeconds, "second"),
    };

    private static string Count(double amount, string unit) =>
        Math.Ceiling(amount) is var whole && whole == 1 ? $"1 {unit}" : string.Create(CultureInfo.InvariantCulture, $"{whole} {unit}s");
}
