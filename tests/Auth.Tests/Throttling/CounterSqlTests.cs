using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Domain.Throttling;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Throttling;

public class CounterSqlTests
{
    private static readonly Limit[] Limits =
    [
        new("in a row", new(3, TimeSpan.FromDays(1), Escalates: true)),
        new("Window", new(4, TimeSpan.FromMinutes(10))),
        new("once", new(1, TimeSpan.FromMinutes(2))),
        new("unlimited", new(int.MaxValue, TimeSpan.FromMinutes(10))),
    ];

    private static readonly int[] Pauses = [0, 0, 0, 0, 0, 0, 1, 30, 60, 61, 120, 600, 4000];

    [Fact]
    public async Task PostgreSQL_changes_counters_exactly_as_the_domain_does()
    {
        await using var server = await TestAuthServer.StartAsync();
        var store = server.Services.GetRequiredService<IThrottleStore>();
        var (random, now) = (new Random(1), server.Clock.GetUtcNow());
        var expected = Limits.ToDictionary(limit => limit.Key, limit => new ThrottleCounter { Key = limit.Key });
        HashSet<(Type, bool IsBlocked, bool IsFull)> seen = [];

        for (var i = 0; i < 1500; i++)
        {
            now += TimeSpan.FromSeconds(i % 500 == 499 ? 86_400 : Pauses[random.Next(Pauses.Length)]);
            Limit[] some = [.. Limits.OrderBy(_ => random.Next()).Take(random.Next(1, 4))];
            var outcomes = some.ToDictionary(limit => limit.Key, _ => random.Next(12) switch { 0 => Guess.Right, < 4 => Guess.Undecided, _ => Guess.Wrong });
            CounterStep step = random.Next(5) switch
            {
                0 => new CountUse(some[0], now),
                1 => new SettleGuess(some, key => outcomes[key], now),
                _ => new BeginGuess(some, now),
            };

            var verdict = await store.TakeAsync(step, default);

            verdict.Should().Be(step.ApplyTo([.. step.Keys.Select(key => expected[key])]), "of step {0}", i);
            seen.Add((step.GetType(), verdict.Wait > TimeSpan.Zero, verdict.IsFull));
            await using var scope = server.Services.CreateAsyncScope();
            foreach (var row in await scope.ServiceProvider.GetRequiredService<IAuthDbContext>().Throttles.ToListAsync())
            {
                StateOf(row).Should().Be(StateOf(expected[row.Key]), "of step {0}", i);
            }
        }

        seen.Should().HaveCount(7, "every kind of step should have met every verdict that it can");
    }

    /// <summary>A counter that nothing has been added to expired long ago, on a day that differs.</summary>
    private static object StateOf(ThrottleCounter counter) =>
        (counter.Key, counter.Count, counter.Pending, counter.LastBegunAt, counter.BlockedUntil, counter.ExpiresAt.Year < 2000 ? default : counter.ExpiresAt);
}
