namespace Auth.Application.Throttling;

public sealed partial class Limits
{
    [Obsolete($"Use {nameof(PasswordOf)}, which forgets a user's browsers when their password changes.")]
    public Limit[] Password(string? userId, string login) => Password(userId, browserMark: userId, login);
}
