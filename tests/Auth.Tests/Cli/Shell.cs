using System.Diagnostics;
using System.Text.Json.Nodes;
using Auth.Tests.Harness;

namespace Auth.Tests.Cli;

internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(ShouldExitWith(0).Output)!;

    public Outcome ShouldExitWith(int code)
    {
        ExitCode.Should().Be(code, "it printed {0}", Output + Errors);
        (Output + Errors).Should().NotContain("   at ", "a mistake gets no stack trace");
        return this;
    }
}

/// <summary>Runs the real program to its end, with the settings of a test's database and these over them.</summary>
internal sealed class Shell(TestDatabase database, params string[] settings)
{
    /// <summary>A type of the program to run in place of <c>auth-server</c>.</summary>
    public Type? Program { get; init; }

    /// <param name="arguments">Separated by spaces.</param>
    public async Task<Outcome> RunAsync(string arguments, string input = "")
    {
        using var process = Process.Start(ServerProcess.StartInfo(database, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), settings, Program))!;
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var kill = limit.Token.Register(process.Kill);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, await output, await errors);
    }
}
