using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Auth.Tests.ForwardAuth;

/// <summary>A program that serves on a loopback port until the test ends.</summary>
internal sealed class Listener(Process process) : IAsyncDisposable
{
    public static async Task<Listener> StartAsync(ProcessStartInfo start, int port)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        var process = Process.Start(start)!;
        var (listener, output, errors) = (new Listener(process), process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            await Programs.UntilAsync(
                async () => process.HasExited ? throw new InvalidOperationException(await output + await errors) : await AcceptsAsync(port), $"{start.FileName} to listen");
            return listener;
        }
        catch
        {
            await listener.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        process.Kill();
        await process.WaitForExitAsync();
        process.Dispose();
    }

    private static async Task<bool> AcceptsAsync(int port)
    {
        try
        {
            using var probe = new TcpClient();
            await probe.ConnectAsync(IPAddress.Loopback, port);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
