namespace Auth.Application.Invitations;

/// <summary>Lets the owner of one mailbox join, with these roles. An address has at most one.</summary>
internal sealed class Invitation
{
    public required string Id { get; init; }

    public required string Email { get; init; }

    /// <summary>Of the token in the mailed link.</summary>
    public required string Hash { get; init; }

    public required string[] Roles { get; init; }

    /// <summary>The administrator who sent it, or who made the key that did. Null for the command line.</summary>
    public string? InvitedBy { get; init; }

    public required DateTimeOffset ExpiresAt { get; init; }

    public InvitationView ToView() => new(Id, Email, Roles, InvitedBy, ExpiresAt);
}

internal sealed record InvitationView(string Id, string Email, IReadOnlyList<string> Roles, string? InvitedBy, DateTimeOffset ExpiresAt);
