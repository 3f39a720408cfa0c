using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>Checks the sessions that a busy application is reading at one moment. The answer has null for each that is not live.</summary>
internal sealed record CheckApplicationSessions(string[] Handles) : ApplicationCommand, IQuery<IReadOnlyList<LiveSession?>>;

internal sealed class CheckApplicationSessionsValidator : AbstractValidator<CheckApplicationSessions>
{
    private const int MaxHandles = 100;

    public CheckApplicationSessionsValidator() => RuleFor(q => q.Handles)
        .Must(handles => handles is { Length: <= MaxHandles } && Array.TrueForAll(handles, handle => handle is not null))
        .WithMessage($"Give up to {MaxHandles} handles.");
}

internal sealed class CheckApplicationSessionsHandler(ISessionReader reader, LiveSessions live)
    : IRequestHandler<CheckApplicationSessions, Result<IReadOnlyList<LiveSession?>>>
{
    public async Task<Result<IReadOnlyList<LiveSession?>>> Handle(CheckApplicationSessions query, CancellationToken ct)
    {
        List<LiveSession?> answers = [];
        var sessions = await Task.WhenAll(query.Handles.Select(handle => reader.FindAsync(new SessionHandle(handle).DelegatedKey, ct)));
        foreach (var session in sessions) answers.Add(await live.UseAsync(session, ct));
        return answers;
    }
}
