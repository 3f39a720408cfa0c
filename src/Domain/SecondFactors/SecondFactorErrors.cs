using Auth.Domain.Results;

namespace Auth.Domain.SecondFactors;

/// <summary>Why a second factor is needed, or was refused.</summary>
public static class SecondFactorErrors
{
    public static readonly Error Required = new(
        "second_factor_required", ErrorKind.Unauthenticated, "This account needs its second factor too.");

    public static readonly Error EnrolmentRequired = new(
        "second_factor_enrolment_required", ErrorKind.Unauthenticated, "This account must set up a second factor before it can sign in.");

    public static readonly Error InvalidCode =
        new Error("invalid_code", ErrorKind.Unauthenticated, "That code is wrong or has been used.").OnField("code");

    /// <summary>The same, for a user who is signed in and stays so.</summary>
    public static readonly Error WrongCode = InvalidCode with { Kind = ErrorKind.Invalid };

    public static readonly Error InvalidChallenge = new("invalid_challenge", ErrorKind.Unauthenticated, "This sign-in has timed out. Start again.");

    public static readonly Error NotEnrolled = new("second_factor_not_enrolled", ErrorKind.Conflict, "That second factor is not set up.");

    public static readonly Error Compulsory = new(
        "second_factor_compulsory", ErrorKind.Conflict, "Your account must have a second factor. Add another one first.");
}
