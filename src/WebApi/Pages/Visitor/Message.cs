namespace Auth.WebApi.Pages.Visitor;

/// <summary>A page that says one thing and offers one way on.</summary>
public sealed record Message(string Title, string Text, string LinkLabel = "Back to sign in", string LinkRoute = "signin")
{
    public const string Reclaimed = "This email address had never been verified, so anyone could have registered it. To keep the account yours, "
        + "its earlier password, passkeys, linked accounts and sessions no longer work.";

    /// <summary>An allowed URL to lead to, in place of one of our routes.</summary>
    public string? Destination { get; init; }

    public static Message CheckMail(string what) =>
        new("Check your email", $"If that email address can be used here, {what} is on its way. It may take a minute; look in your spam folder too.");
}
