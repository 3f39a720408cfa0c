using MediatR;

namespace Auth.Application.Sessions;

/// <summary>Published in the transaction that signs everyone out, before the rows go.</summary>
internal sealed record EverySessionEnding : INotification;
