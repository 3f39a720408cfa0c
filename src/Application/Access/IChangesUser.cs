namespace Auth.Application.Access;

/// <summary>A command by which an administrator changes one user.</summary>
internal interface IChangesUser
{
    string Id { get; }
}
