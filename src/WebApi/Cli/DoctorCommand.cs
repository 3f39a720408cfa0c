using System.CommandLine;
using Auth.Application.Settings;
using Auth.WebApi.Checks;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.Cli;

internal static class DoctorCommand
{
    public static Command Create(CliHost host)
    {
        var verb = new Command("doctor", "Check the settings, database, mail and providers, and say how to fix each problem. It sends no mail and migrates nothing.") { CommandVerbs.Json };
        verb.SetAction(async (parsed, ct) =>
        {
            var findings = await ExamineAsync(host, ct);
            if (parsed.GetValue(CommandVerbs.Json)) Terminal.Json(findings.Select(f => new { f.Subject, Status = f.Status.ToString().ToLowerInvariant(), f.Message }));
            else findings.ForEach(f => Console.WriteLine($"{f.Status.ToString().ToUpperInvariant(),-7} {f.Subject}: {f.Message}"));
            return findings.Exists(f => f.Status == FindingStatus.Failed) ? Terminal.Failed : 0;
        });
        return verb;
    }

    private static async Task<List<Finding>> ExamineAsync(CliHost host, CancellationToken ct)
    {
        try
        {
            await using var app = host.Build();
            await using var scope = app.Services.CreateAsyncScope();
            return await new Doctor(new Examination(scope.ServiceProvider, ct)).ExamineAsync(ct);
        }
        catch (SetupException mistake)
        {
            return [new Finding("settings", FindingStatus.Failed, mistake.Message)];
        }
    }
}
