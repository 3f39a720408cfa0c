namespace Auth.Application.Bots;

/// <summary>A command that anyone may send and that bots would abuse. While a CAPTCHA is configured, it runs only with a solved one.</summary>
public interface IRequiresCaptcha
{
    /// <summary>The token that the CAPTCHA's widget gave.</summary>
    string? Captcha { get; }
}

/// <summary>Such a command, which a signed-in user may send about their own email address without one.</summary>
internal interface IMailRequest : IRequiresCaptcha
{
    string Email { get; }
}
