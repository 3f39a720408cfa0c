using Auth.Application.Requests;
using Auth.Application.Site;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Api;
using Auth.WebApi.AuthJs;

namespace Auth.WebApi.Hosting;

/// <summary>Sets the headers that every answer has, and turns what no route answered into an error that its client can read.</summary>
internal sealed partial class FaultMiddleware(RequestDelegate next, PublicUrl url, AuthJsReplies authJs, ILogger<FaultMiddleware> logger)
{
    private static readonly Error NoRoute = new("not_found", ErrorKind.NotFound, "There is nothing at this URL.");
    private static readonly Error WrongMethod = new("method_not_allowed", ErrorKind.WrongMethod, "This URL does not take that method.");
    private static readonly Error UnknownAction = new("unknown_action", ErrorKind.Invalid, "There is nothing at this URL for that method.");

    private long _lastOutageLogged = long.MinValue / 2;

    public async Task InvokeAsync(HttpContext http)
    {
        SetCommonHeaders(http.Response);
        try
        {
            await next(http);
            if (http.Response is { HasStarted: false, StatusCode: 404 or 405 } response)
            {
                var isAuthJs = !IsApi(http) && http.Request.Path.StartsWithSegments(url.BasePath);
                await AnswerAsync(http, isAuthJs ? UnknownAction : response.StatusCode == 404 ? NoRoute : WrongMethod);
            }
        }
        catch (Exception) when (http.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to answer.
            http.Abort();
        }
        catch (Exception exception) when (!http.Response.HasStarted)
        {
            // Clearing drops any cookie that was about to be set or deleted.
            http.Response.Clear();
            SetCommonHeaders(http.Response);
            await AnswerAsync(http, Classify(exception));
        }
    }

    private static void SetCommonHeaders(HttpResponse response)
    {
        response.Headers.CacheControl = "private, no-cache, no-store";
        response.Headers.XContentTypeOptions = "nosniff";
    }

    private bool IsApi(HttpContext http) => http.Request.Path.StartsWithSegments($"{url.BasePath}/v1");

    private Error Classify(Exception exception)
    {
        if (exception is ConflictException) return RequestErrors.Conflict;
        if (!DatabaseFaults.IsOutage(exception))
        {
            LogBug(exception);
            return RequestErrors.Internal;
        }

        // One line a second says as much as one for each refused request.
        var (now, last) = (Environment.TickCount64, Interlocked.Read(ref _lastOutageLogged));
        if (now - last > 1000 && Interlocked.CompareExchange(ref _lastOutageLogged, now, last) == last) LogOutage(DatabaseFaults.Describe(exception));
        return RequestErrors.Unavailable;
    }

    private Task AnswerAsync(HttpContext http, Error error) =>
        (IsApi(http) || !http.Request.Path.StartsWithSegments(url.BasePath) ? new Problem(error) : authJs.Fault(http, error)).ExecuteAsync(http);

    [LoggerMessage(LogLevel.Error, "A request failed.")]
    private partial void LogBug(Exception exception);

    [LoggerMessage(LogLevel.Error, "The database is unavailable: {Reason}")]
    private partial void LogOutage(string reason);
}
