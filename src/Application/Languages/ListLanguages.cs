using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Texts;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.Languages;

/// <summary>Lists the languages on offer, and says which this caller gets.</summary>
[Anonymous]
internal sealed record ListLanguages : IQuery<LanguageList>;

internal sealed record LanguageList(string Current, IReadOnlyList<string> Offered);

internal sealed class ListLanguagesHandler(Phrasebook book, Readers readers, CurrentSession current) : IRequestHandler<ListLanguages, Result<LanguageList>>
{
    public async Task<Result<LanguageList>> Handle(ListLanguages query, CancellationToken ct)
    {
        await current.FindAsync(ct);
        return new LanguageList((await readers.OfRequestAsync(ct)).Tag, [.. book.All.Select(language => language.Tag)]);
    }
}
