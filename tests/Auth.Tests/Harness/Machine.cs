using System.Net;
using System.Net.Sockets;

namespace Auth.Tests.Harness;

/// <summary>What the tests need from the machine that they run on.</summary>
public static class Machine
{
    public static string RepositoryRoot { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>Skips the test by name, except in CI, where nothing may be missing.</summary>
    public static void Require(bool isPresent, string whatToInstall)
    {
        if (isPresent) return;
        if (Environment.GetEnvironmentVariable("CI") == "true") Assert.Fail($"This test needs {whatToInstall}.");
        Assert.Skip($"Needs {whatToInstall}. scripts/test installs what Debian has.");
    }

    public static string RequireProgram(string name)
    {
        var path = Programs.Find(name);
        Require(path is not null, name);
        return path!;
    }

    public static async Task<bool> IsListeningAsync(int port)
    {
        using var probe = new TcpClient();
        return await Record.ExceptionAsync(() => probe.ConnectAsync(IPAddress.Loopback, port)) is null;
    }

    internal static Task<LocalCluster> NewClusterAsync()
    {
        Require(LocalCluster.Binaries is not null, "PostgreSQL's server binaries");
        return LocalCluster.CreateAsync();
    }

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Auth.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
