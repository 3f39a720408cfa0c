using System.Runtime.InteropServices;

namespace Auth.Infrastructure.Ldap;

/// <summary>
/// Hangs up on a directory from outside the call that waits for it. OpenLDAP's client has no working time limit for a TLS handshake,
/// but it reports each socket as it connects, on the connecting thread.
/// </summary>
internal sealed class LdapSockets : IDisposable
{
    private const int ConnectCallbackOption = 0x5011;
    private const int BothDirections = 2;

    // The library keeps pointers to all three for as long as the process lives.
    private static readonly Connected OnConnected = Watch;
    private static readonly Closing OnClosing = (_, _, _) => { };
    private static readonly nint[] Callbacks = GC.AllocateArray<nint>(3, pinned: true);

    [ThreadStatic]
    private static LdapSockets? _current;

    private readonly CancellationToken _hangUp;
    private readonly List<(int Descriptor, CancellationTokenRegistration Registration)> _watched = [];

    static LdapSockets()
    {
        (Callbacks[0], Callbacks[1]) = (Marshal.GetFunctionPointerForDelegate(OnConnected), Marshal.GetFunctionPointerForDelegate(OnClosing));
        Libldap.SetDefault(ConnectCallbackOption, Callbacks);
    }

    private LdapSockets(CancellationToken hangUp) => _hangUp = hangUp;

    private delegate int Connected(nint connection, nint socket, nint url, nint address, nint callbacks);

    private delegate void Closing(nint connection, nint socket, nint callbacks);

    /// <summary>Covers the connections that this thread makes until the result is disposed.</summary>
    public static LdapSockets CloseOn(CancellationToken hangUp) => _current = new LdapSockets(hangUp);

    public void Dispose()
    {
        _current = null;
        foreach (var (descriptor, registration) in _watched)
        {
            registration.Dispose();
            _ = Close(descriptor);
        }
    }

    /// <summary>Keeps a descriptor of its own, since the library's number may be another socket's by the time that we hang up.</summary>
    private static int Watch(nint connection, nint socket, nint url, nint address, nint callbacks)
    {
        if (_current is { } sockets && Libldap.DescriptorOf(socket) is { } original && Duplicate(original) is >= 0 and var descriptor)
        {
            sockets._watched.Add((descriptor, sockets._hangUp.Register(() => _ = Shutdown(descriptor, BothDirections))));
        }

        return 0;
    }

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Duplicate(int descriptor);

    [DllImport("libc", EntryPoint = "shutdown")]
    private static extern int Shutdown(int descriptor, int directions);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);
}
