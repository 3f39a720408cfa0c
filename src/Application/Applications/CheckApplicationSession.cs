using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>Asks whether a session is live.</summary>
/// <param name="Adopt">For a session that may have begun before the application was wrapped.</param>
internal sealed record CheckApplicationSession(string Handle, Adoption? Adopt = null) : ApplicationCommand, IQuery<LiveSession>;

/// <param name="RenewedAt">When the application last wrote its own row for the session. A JWT has none.</param>
internal sealed record Adoption(ApplicationUser User, long MaxAge, DateTimeOffset? RenewedAt = null);

internal sealed class CheckApplicationSessionValidator : AbstractValidator<CheckApplicationSession>
{
    public CheckApplicationSessionValidator()
    {
        RuleFor(q => q.Handle).Required();
        When(q => q.Adopt is not null, () =>
        {
            RuleFor(q => q.Adopt!.User).KnownById();
            RuleFor(q => new SessionTerms(q.Handle, q.Adopt!.MaxAge)).Terms().OverridePropertyName("adopt");
        });
    }
}

internal sealed class CheckApplicationSessionHandler(ISessionReader reader, LiveSessions live, Lazy<Adoptions> adoptions)
    : IRequestHandler<CheckApplicationSession, Result<LiveSession>>
{
    public async Task<Result<LiveSession>> Handle(CheckApplicationSession query, CancellationToken ct)
    {
        var key = new SessionHandle(query.Handle).DelegatedKey;
        var session = await reader.FindAsync(key, ct);
        if (session is null && query.Adopt is { } adoption)
        {
            await adoptions.Value.TryAsync(adoption, new SessionTerms(query.Handle, adoption.MaxAge).ToDelegation(), ct);
            session = await reader.FindAsync(key, ct);
        }

        return await live.UseAsync(session, ct) is { } found ? found : SessionErrors.NotFound;
    }
}
