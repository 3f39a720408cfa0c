using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.SignIn;

/// <summary>Counts every sign-in and audits those that fail. A success is audited with its session.</summary>
internal sealed class SignInRecordBehaviour<TRequest, TResult>(SignInAttempt attempt, SignInMetrics metrics, FailedSignIns failures)
    : IPipelineBehavior<TRequest, TResult>
    where TRequest : ISignInCommand
{
    public async Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken ct)
    {
        var response = await next(ct);
        var result = (Result)(object)response!;

        // The id of an unknown provider is a stranger's text, and would make a new time series each time.
        if (result.Error == SignInErrors.UnknownProvider) return response;
        metrics.Count(request.Method, (result.Error ?? (result.UntypedValue as SecondFactorNeeded)?.AsError())?.Code ?? "ok");

        if (result.Error is { Kind: not (ErrorKind.Throttled or ErrorKind.Unavailable) } error) await failures.RecordAsync(attempt.UserId, request.Method, error);
        return response;
    }
}
