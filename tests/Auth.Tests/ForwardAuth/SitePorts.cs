using System.Net;
using System.Net.Sockets;

namespace Auth.Tests.ForwardAuth;

/// <summary>
/// Ports for programs that bind them later. One that the system chose could be given to another test in between,
/// so these lie below its range, and none is handed out twice.
/// </summary>
internal static class SitePorts
{
    private static int _last = Random.Shared.Next(10_000, 30_000);

    public static int Next()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref _last);
            using var probe = new TcpListener(IPAddress.Loopback, port);
            var failure = Record.Exception(probe.Start) as SocketException;
            if (failure?.SocketErrorCode != SocketError.AddressAlreadyInUse) return port;
        }
    }
}
