using Auth.Application.Audit;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace ModuleNamespace;

// Map it in your module: api.Post<NewCommand>("me/your-route", "What it does");
// It needs a signed-in user, unless you add [Anonymous] or [RequiresRole("admin")] from Auth.Application.Access.
public sealed record NewCommand(string Text) : IRequest<Result>;

internal sealed class NewCommandValidator : AbstractValidator<NewCommand>
{
    public NewCommandValidator() => RuleFor(c => c.Text).Cascade(CascadeMode.Stop).NotEmpty().MaximumLength(500);
}

internal sealed class NewCommandHandler(IAuthDbContext db, CurrentSession current, AuditLog audit)
    : IRequestHandler<NewCommand, Result>
{
    public async Task<Result> Handle(NewCommand command, CancellationToken ct)
    {
        // Make your change here. It is stored together with its entry in the audit log, whose detail must hold no secret.
        audit.Record(AuditLog.TypeOf(typeof(NewCommand)), current.UserId, command.Text);
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
