using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Texts;

/// <summary>Finds the language of whoever will read a text: their saved choice, then their browser's, then the default.</summary>
internal sealed class Readers(Phrasebook book, ICaller caller, CurrentSession current, Authorizer authorizer, Lazy<IAuthDbContext> db)
{
    /// <summary>Needs no database, and so serves in an outage too.</summary>
    public Language OfBrowser => book.Find(caller.ChosenLanguage) ?? book.Negotiate(caller.Header("Accept-Language")) ?? book.Default;

    public async Task<Language> OfRequestAsync(CancellationToken ct)
    {
        if (book.All.Count == 1 || current.Found?.User.Id is not { } id) return OfBrowser;
        return book.Find(await db.Value.Users.Where(u => u.Id == id).Select(u => u.Language).SingleOrDefaultAsync(ct)) ?? OfBrowser;
    }

    /// <summary>An administrator's browser says nothing of the user whom their change is mailed to.</summary>
    public Language Of(User? user) => book.Find(user?.Language) ?? (authorizer.Actor is { } actor && actor != user?.Id ? book.Default : OfBrowser);

    /// <summary>An address that is no loaded user's may be the new one of the user who asks.</summary>
    public Language OfMailTo(string address)
    {
        var loaded = db.Value.Users.Local;
        return Of(loaded.FirstOrDefault(user => user.HasEmail(address)) ?? loaded.FirstOrDefault(user => user.Id == authorizer.Actor));
    }
}
