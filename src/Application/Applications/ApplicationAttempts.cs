using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Applications;

/// <summary>One run of the application's own <c>authorize</c>.</summary>
/// <param name="Logins">By field, whatever the form sent that may name an account. Each is counted apart, so a decoy hides nothing.</param>
internal abstract record ApplicationAttempt(string Provider, IReadOnlyDictionary<string, string> Logins) : ApplicationCommand, IRequest<Result>
{
    public Limit LimitOf(string field, Limits limits) => limits.Guesses($"{Provider}\n{field}\n{Login.CommonKeyOf(Logins[field])}");

    public Limit[] LimitsOf(Limits limits) => [.. Logins.Keys.Select(field => LimitOf(field, limits)), limits.Address()];
}

/// <summary>Takes a place for a guess, or refuses it.</summary>
internal sealed record BeginApplicationAttempt(string Provider, IReadOnlyDictionary<string, string> Logins) : ApplicationAttempt(Provider, Logins);

/// <summary>Says how a guess ended.</summary>
/// <param name="Proved">The fields that named the user who was let in. Null if nobody was.</param>
internal sealed record SettleApplicationAttempt(string Provider, IReadOnlyDictionary<string, string> Logins, string[]? Proved = null)
    : ApplicationAttempt(Provider, Logins);

internal abstract class ApplicationAttemptValidator<TAttempt> : AbstractValidator<TAttempt>
    where TAttempt : ApplicationAttempt
{
    private const int MaxLogins = 8;

    protected ApplicationAttemptValidator()
    {
        RuleFor(c => c.Provider).ProviderId();
        RuleFor(c => c.Logins).Must(logins => logins is { Count: <= MaxLogins } && logins.Values.All(login => login is { Length: <= 1024 } && UnicodeText.IsStorable(login)))
            .WithMessage($"Give up to {MaxLogins} fields, each with up to 1024 characters.");
    }
}

internal sealed class BeginApplicationAttemptValidator : ApplicationAttemptValidator<BeginApplicationAttempt>;

internal sealed class SettleApplicationAttemptValidator : ApplicationAttemptValidator<SettleApplicationAttempt>;

internal sealed class ApplicationAttemptHandler(IAuthDbContext db, Throttle throttle, Limits limits, FailedSignIns failures)
    : IRequestHandler<BeginApplicationAttempt, Result>, IRequestHandler<SettleApplicationAttempt, Result>
{
    public async Task<Result> Handle(BeginApplicationAttempt command, CancellationToken ct) =>
        await throttle.BeginAsync(command.LimitsOf(limits), ct) is { } refusal ? refusal : Result.Success;

    public async Task<Result> Handle(SettleApplicationAttempt command, CancellationToken ct)
    {
        if (command.Proved is { } proved)
        {
            var cleared = proved.Intersect(command.Logins.Keys).Select(field => command.LimitOf(field, limits).Key).ToHashSet();
            await throttle.SettleAsync(command.LimitsOf(limits), key => cleared.Contains(key) ? Guess.Right : Guess.Undecided);
            return Result.Success;
        }

        await throttle.SettleAsync(command.LimitsOf(limits), _ => Guess.Wrong);
        await failures.RecordAsync(await WhoseAsync(command, ct), StartApplicationSession.MethodOf(command.Provider), SignInErrors.InvalidCredentials);
        return Result.Success;
    }

    private async Task<string?> WhoseAsync(ApplicationAttempt attempt, CancellationToken ct)
    {
        var keys = attempt.Logins.Values.Select(Login.KeyOf).ToList();
        var mirrored = db.Users.Where(u => u.ContactEmail != null && keys.Contains(u.ContactEmail)).Select(u => u.Id);
        var ids = await mirrored.Union(db.Logins.Where(l => keys.Contains(l.Key)).Select(l => l.UserId)).OrderBy(id => id).Take(2).ToListAsync(ct);
        return ids is [var only] ? only : null;
    }
}
