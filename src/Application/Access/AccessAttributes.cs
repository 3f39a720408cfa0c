namespace Auth.Application.Access;

/// <summary>Anyone may send this command. A command with no attribute needs a signed-in user.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AnonymousAttribute : Attribute;

/// <summary>An API key and the command line count as the role <c>admin</c>.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class RequiresRoleAttribute(string role) : Attribute
{
    public string Role => role;
}

/// <summary>For a command that gives someone a way in, or more guesses at one. A session must have begun recently; an API key and the command line have no sign-in to repeat.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class RequiresRecentSignInAttribute : Attribute;

/// <summary>The command ends the caller's session, so the check of that session reads the rows that the command will remove.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class EndsSessionAttribute : Attribute;

/// <summary>Only a key with this scope may send the command. An administrator may not.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RequiresScopeAttribute(string scope) : Attribute
{
    public string Scope => scope;
}
