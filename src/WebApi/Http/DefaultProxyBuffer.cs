namespace Auth.WebApi.Http;

/// <summary>The 4 KB in which nginx, unless told otherwise, reads the headers of an answer. More is a 502.</summary>
internal static class DefaultProxyBuffer
{
    private const int Size = 4096;

    // The status line, and the short headers that Kestrel adds last.
    private const int Reserve = 200;

    /// <summary>Whether the headers so far leave room for one more of this length.</summary>
    public static bool HasRoom(HttpResponse response, int length) =>
        response.Headers.Sum(header => header.Value.Sum(value => header.Key.Length + value!.Length + ": \r\n".Length))
        + length + Reserve <= Size;
}
