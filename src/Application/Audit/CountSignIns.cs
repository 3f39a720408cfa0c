using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Audit;

/// <summary>Sign-ins and failures for each day in UTC, ending with today.</summary>
[RequiresRole(Roles.Admin)]
public sealed record CountSignIns(int Days = 14) : IQuery<IReadOnlyList<SignInDay>>;

/// <summary>The sign-ins of one day.</summary>
public sealed record SignInDay(DateOnly Day, int Succeeded, int Failed);

internal sealed class CountSignInsValidator : AbstractValidator<CountSignIns>
{
    public CountSignInsValidator() => RuleFor(q => q.Days).InclusiveBetween(1, 90);
}

internal sealed class CountSignInsHandler(IAuthDbContext db, TimeProvider clock) : IRequestHandler<CountSignIns, Result<IReadOnlyList<SignInDay>>>
{
    public async Task<Result<IReadOnlyList<SignInDay>>> Handle(CountSignIns query, CancellationToken ct)
    {
        var today = new DateTimeOffset(clock.GetUtcNow().UtcDateTime.Date, TimeSpan.Zero);
        List<SignInDay> days = [];

        // A range on an index for each count: the two databases share no way to group by day.
        for (var start = today.AddDays(1 - query.Days); start <= today; start = start.AddDays(1))
        {
            var (from, until) = (start, start.AddDays(1));
            Task<int> CountAsync(string type) => db.Audit.CountAsync(e => e.Type == type && e.At >= from && e.At < until, ct);
            days.Add(new SignInDay(DateOnly.FromDateTime(start.UtcDateTime), await CountAsync(AuditLog.SignInSucceeded), await CountAsync(AuditLog.SignInFailed)));
        }

        return days;
    }
}
