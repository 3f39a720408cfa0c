using System.Text.Json.Serialization;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using MediatR;

namespace Auth.Application.SignIn;

/// <summary>A command that proves who someone is and hands the proof to <see cref="SignInPipeline"/>.</summary>
public interface ISignInCommand : IRequest<Result<SignInOutcome>>
{
    /// <summary>Names the method in the audit log and in metrics.</summary>
    string Method { get; }
}

/// <summary>Either <see cref="SessionStarted"/> or <see cref="SecondFactorNeeded"/>.</summary>
public abstract record SignInOutcome;

/// <summary>A finished sign-in, with the session's token.</summary>
public sealed record SessionStarted(string Token, DateTimeOffset Expires, UserView User) : SignInOutcome
{
    [JsonIgnore]
    public bool Remember { get; init; }

    [JsonIgnore]
    public bool IsNewUser { get; init; }

    /// <summary>Set when this sign-in first proved the address, and so removed the earlier password, passkeys, links and sessions.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Reclaimed { get; init; }

    /// <summary>Set when this sign-in enrolled a compulsory second factor.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? RecoveryCodes { get; init; }
}

/// <summary>Half a sign-in. It counts as signed out until the challenge is answered.</summary>
public sealed record SecondFactorNeeded(string Challenge, bool MustEnrol) : SignInOutcome
{
    public Error AsError() => MustEnrol ? SecondFactorErrors.EnrolmentRequired : SecondFactorErrors.Required;
}
