using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Auth.WebApi.Hosting;

/// <summary>Links have an allowance of their own, because the largest cookies leave little of the one for headers.</summary>
internal static class RequestLimits
{
    private const int MaxHeaderBytes = 32 * 1024;
    private const int MaxLinkBytes = 32 * 1024;

    private static readonly HashSet<string> LinkHeaders = new(StringComparer.OrdinalIgnoreCase)
    {
        "Referer", "X-Forwarded-Uri", "X-Original-URL",
    };

    public static void AllowLongLinks(this KestrelServerLimits limits) =>
        (limits.MaxRequestLineSize, limits.MaxRequestHeadersTotalSize) = (MaxLinkBytes, MaxHeaderBytes + MaxLinkBytes);

    public static Task RefuseLargeHeadersAsync(HttpContext http, RequestDelegate next)
    {
        var size = 0;
        foreach (var (name, values) in http.Request.Headers)
        {
            if (LinkHeaders.Contains(name)) continue;
            foreach (var value in values) size += name.Length + value!.Length + ": \r\n".Length;
        }

        if (size <= MaxHeaderBytes) return next(http);

        http.Response.StatusCode = StatusCodes.Status431RequestHeaderFieldsTooLarge;
        return Task.CompletedTask;
    }
}
