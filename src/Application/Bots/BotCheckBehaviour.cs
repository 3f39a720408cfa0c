using Auth.Application.Requests;
using Auth.Application.Sessions;
using MediatR;

namespace Auth.Application.Bots;

/// <summary>It follows validation, so that a mistyped field costs no token.</summary>
internal sealed class BotCheckBehaviour<TRequest, TResult>(BotGate gate, CurrentSession current) : IPipelineBehavior<TRequest, TResult>
    where TRequest : IRequiresCaptcha
{
    public async Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken ct) =>
        gate.IsOn && !await IsToOwnAddressAsync(request, ct) && await gate.CheckAsync(request.Captcha, ct) is { } refusal
            ? Failure<TResult>.From(refusal)
            : await next(ct);

    private async Task<bool> IsToOwnAddressAsync(TRequest request, CancellationToken ct) =>
        request is IMailRequest mail && await current.FindAsync(ct) is { } session && session.User.Email == mail.Email;
}
