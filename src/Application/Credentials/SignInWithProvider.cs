using System.Globalization;
using Auth.Application.Access;
using Auth.Application.Accounts;
using Auth.Application.Bots;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Text;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Auth.Application.Credentials;

/// <summary>Signs in with the fields of an <see cref="ICredentialsProvider"/>.</summary>
[Anonymous]
public sealed record SignInWithProvider(string Provider, IReadOnlyDictionary<string, string> Fields, string? Code = null, bool Remember = true) : ISignInCommand
{
    /// <summary>The token of a solved CAPTCHA, if the server asks for one.</summary>
    public string? Captcha { get; init; }

    string ISignInCommand.Method => Provider;
}

internal sealed class SignInWithProviderValidator : AbstractValidator<SignInWithProvider>
{
    public SignInWithProviderValidator() => RuleFor(c => c.Fields).Present();
}

internal sealed partial class SignInWithProviderHandler(
    IEnumerable<ICredentialsProvider> providers,
    IAuthDbContext db,
    ExternalUsers users,
    KeptPasswords kept,
    Throttle throttle,
    Limits limits,
    BotGate bots,
    SignInAttempt attempt,
    ICaller caller,
    ILogger<SignInWithProvider> logger) : IRequestHandler<SignInWithProvider, Result<SignInOutcome>>
{
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(30);

    public async Task<Result<SignInOutcome>> Handle(SignInWithProvider command, CancellationToken ct)
    {
        if (providers.FirstOrDefault(p => p.Id == command.Provider) is not { } provider) return SignInErrors.UnknownProvider;

        var request = new CredentialsRequest(command.Fields, caller);
        var login = provider.LoginOf(request);
        if (login is not null && !UnicodeText.IsStorable(login)) return SignInErrors.InvalidCredentials;

        var proof = new Proof(provider.Id) { Remember = command.Remember, Code = provider.Fields.Any(f => f.Name == "code") ? null : command.Code };
        var local = login is null ? null : await db.FindByLoginAsync(login, ct);
        if (provider.KeepsPassword && local?.PasswordHash is not null)
        {
            return await bots.CheckAfterFailuresAsync(command.Captcha, limits.PasswordOf(local, local.Id), ct) ?? await kept.SignInAsync(local, request, proof, ct);
        }

        // A local user who only shares the name must not share the counter, which a success clears.
        var linked = local is not null && await db.Accounts.AnyAsync(a => a.UserId == local.Id && a.Provider == provider.Id, ct) ? local : null;
        attempt.UserId = linked?.Id;
        var counters = login is null ? [limits.Address()] : limits.PasswordOf(linked, $"{provider.Id}\n{WithoutInvisibles(login)}");
        if (await bots.CheckAfterFailuresAsync(command.Captcha, counters, ct) is { } robot) return robot;

        var identity = await throttle.GuardAsync(counters, () => AuthorizeAsync(provider, request, ct), ct);
        if (identity.Error is { } error) return error;

        var external = new ExternalSignIn(ProviderCatalog.Describe(provider), provider.Trust, identity.Value);
        return provider.KeepsPassword ? await kept.AdoptAsync(external, request, proof, ct) : await users.SignInAsync(external, proof, passwordHash: null, ct);
    }

    private async Task<Result<ExternalIdentity>> AuthorizeAsync(ICredentialsProvider provider, CredentialsRequest request, CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(TimeLimit);
        try
        {
            var identity = await provider.AuthorizeAsync(request, limit.Token).WaitAsync(limit.Token);
            return identity.Error is not null || identity.Value.HasUsableId() ? identity : throw new InvalidOperationException("The identity has no usable id.");
        }
        catch (Exception exception) when (!ct.IsCancellationRequested)
        {
            LogFailed(exception, provider.Id);
            return SignInErrors.ProviderUnavailable;
        }
    }

    /// <summary>Directories ignore these when they match a name, so each would otherwise buy a fresh allowance.</summary>
    private static string WithoutInvisibles(string login) =>
        string.Concat(login.Where(c => !char.IsWhiteSpace(c) && char.GetUnicodeCategory(c) is not (UnicodeCategory.Format or UnicodeCategory.Control)));

    [LoggerMessage(LogLevel.Error, "The credentials provider {Provider} failed.")]
    private partial void LogFailed(Exception exception, string provider);
}
