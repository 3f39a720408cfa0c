using System.Runtime.InteropServices;

namespace Auth.Infrastructure.Ldap;

/// <summary>The calls of OpenLDAP's client library that .NET does not offer. Where there is no such library, they do nothing.</summary>
internal static class Libldap
{
    private const int GetDescriptorOption = 1;

    // In the order in which .NET looks, so that both find the same one.
    private static readonly nint Library = new[] { "libldap.so.2", "libldap-2.6.so.0", "libldap-2.5.so.0", "libldap-2.4.so.2" }
        .Select(name => NativeLibrary.TryLoad(name, out var library) ? library : 0)
        .FirstOrDefault(library => library != 0);

    private static readonly SetOption? Set = Export<SetOption>("ldap_set_option");
    private static readonly ControlSocket? Control = Export<ControlSocket>("ber_sockbuf_ctrl");

    private delegate int SetOption(nint connection, int option, nint value);

    private delegate int ControlSocket(nint socket, int option, out int descriptor);

    /// <summary>Sets an option that every later connection has.</summary>
    /// <param name="value">The fields of its C structure. The library goes on reading some, so the array of those must be pinned.</param>
    public static void SetDefault(int option, nint[] value)
    {
        var pin = GCHandle.Alloc(value, GCHandleType.Pinned);
        Set?.Invoke(0, option, pin.AddrOfPinnedObject());
        pin.Free();
    }

    public static int? DescriptorOf(nint socket) => Control is not null && Control(socket, GetDescriptorOption, out var descriptor) == 1 ? descriptor : null;

    private static T? Export<T>(string name) where T : Delegate =>
        Library != 0 && NativeLibrary.TryGetExport(Library, name, out var export) ? Marshal.GetDelegateForFunctionPointer<T>(export) : null;
}
