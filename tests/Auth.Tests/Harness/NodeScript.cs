using System.Diagnostics;

namespace Auth.Tests.Harness;

/// <summary>A script of <c>tests/node</c>, where the real JavaScript clients and providers are installed.</summary>
public sealed class NodeScript : IAsyncDisposable
{
    private static readonly string Folder = Path.Combine(Machine.RepositoryRoot, "tests", "node");

    private readonly Process _process;
    private readonly System.Collections.Concurrent.ConcurrentQueue<string> _output = new();
    private readonly System.Collections.Concurrent.ConcurrentQueue<string> _errors = new();

    private NodeScript(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => _output.Enqueue(line.Data ?? "");
        _process.ErrorDataReceived += (_, line) => _errors.Enqueue(line.Data ?? "");
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>The line by which a background script said that it is ready.</summary>
    public string ReadyLine { get; private set; } = "";

    /// <summary>All that a background script has printed so far.</summary>
    public string Output => string.Join('\n', _output.Concat(_errors));

    /// <summary>Runs a script to its end and returns its standard output.</summary>
    public static Task<string> RunAsync(string script, params string[] arguments) => Programs.RunAsync(Command(script, arguments));

    /// <summary>Starts a server, and returns once it has printed a line that begins with "ready".</summary>
    public static async Task<NodeScript> StartAsync(string script, params string[] arguments)
    {
        var node = new NodeScript(Command(script, arguments));
        try
        {
            node.ReadyLine = await Programs.EventuallyAsync(node.FindReadyLineAsync, $"{script} to print \"ready\"");
            return node;
        }
        catch
        {
            await node.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        _process.Kill(entireProcessTree: true);
        await _process.WaitForExitAsync();
        _process.Dispose();
    }

    private async Task<string?> FindReadyLineAsync()
    {
        if (!_process.HasExited) return _output.FirstOrDefault(line => line.StartsWith("ready", StringComparison.Ordinal));

        await _process.WaitForExitAsync();
        throw new InvalidOperationException($"The script exited with {_process.ExitCode}:\n{Output}");
    }

    private static ProcessStartInfo Command(string script, string[] arguments)
    {
        var node = Machine.RequireProgram("node");
        Machine.Require(Directory.Exists(Path.Combine(Folder, "node_modules")), "the npm packages of tests/node");
        return new ProcessStartInfo(node, [script, .. arguments]) { WorkingDirectory = Folder };
    }
}
