using System.CommandLine;
using Auth.Application.Accounts;
using Auth.Application.Outbox;
using Auth.Application.SecondFactors;
using Auth.Application.Settings;
using Auth.Domain.Accounts;
using Auth.Domain.Outbox;
using Auth.Domain.SecondFactors;
using Auth.Infrastructure.DataKeys;
using Auth.WebApi.Modules;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.DataKeys;

/// <summary>Replaces the key under which stored secrets are encrypted.</summary>
internal sealed class DataKeysModule : IAuthModule
{
    // A pending secret goes first, because confirming an enrolment copies it into the other column.
    public void Add(ModuleBuilder module) => module
        .Services(services => services.AddScoped<KeyRotation>().AddHostedService<KeyWatcher>())
        .Sealed<TotpFactor>(factor => factor.PendingSecret, factor => Authenticators.PurposeFor(factor.UserId))
        .Sealed<TotpFactor>(factor => factor.Secret, factor => Authenticators.PurposeFor(factor.UserId))
        .Sealed<Account>(account => account.AccessToken, _ => ProviderTokens.Purpose)
        .Sealed<Account>(account => account.RefreshToken, _ => ProviderTokens.Purpose)
        .Sealed<Account>(account => account.IdToken, _ => ProviderTokens.Purpose)
        .Sealed<OutboxMessage>(message => message.Payload, _ => OutboxWriter.Purpose)
        .Verb(Verb);

    private static Command Verb(CommandVerbs verbs) => new("data-key", "Administer the key that encrypts stored secrets.")
    {
        verbs.Running(new("rotate", "Make a new key, and encrypt every stored secret under it. Running servers need no restart."), (_, services) => RotateAsync(services)),
    };

    private static async Task<int> RotateAsync(IServiceProvider services)
    {
        var rotation = services.GetRequiredService<KeyRotation>();
        await rotation.AddKeyAsync(CancellationToken.None);
        Console.WriteLine($"A new key is stored. Waiting {Durations.Describe(KeyRotation.Spread)} for running servers to load it.");
        await Task.Delay(KeyRotation.Spread);

        var (resealed, unreadable) = await rotation.ResealAsync(CancellationToken.None);
        Console.WriteLine($"Secrets encrypted under the new key: {resealed}.");
        if (unreadable == 0) return 0;

        Console.Error.WriteLine($"Secrets that could not be opened, and were left as they are: {unreadable}. Set the AUTH_SECRET that they were stored under, and run this again.");
        return Terminal.Failed;
    }
}
