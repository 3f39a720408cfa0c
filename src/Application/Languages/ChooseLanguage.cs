using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Application.Texts;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.Languages;

/// <summary>Saves the language of the signed-in user's pages, mail and messages.</summary>
/// <param name="Language">A tag such as <c>pt-BR</c>, or null to follow the browser again.</param>
internal sealed record ChooseLanguage(string? Language = null) : IRequest<Result>;

internal sealed class ChooseLanguageValidator : AbstractValidator<ChooseLanguage>
{
    public ChooseLanguageValidator(Phrasebook book) => RuleFor(c => c.Language).OfferedBy(book);
}

internal sealed class ChooseLanguageHandler(IAuthDbContext db, CurrentSession current, Phrasebook book) : IRequestHandler<ChooseLanguage, Result>
{
    public async Task<Result> Handle(ChooseLanguage command, CancellationToken ct)
    {
        (await current.UserAsync(ct)).Language = book.Find(command.Language)?.Tag;
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
