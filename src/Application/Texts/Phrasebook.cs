using System.Net.Http.Headers;

namespace Auth.Application.Texts;

/// <summary>The languages on offer. The first is the default.</summary>
internal sealed class Phrasebook(IReadOnlyList<Language> all)
{
    private const int MaxWishes = 20;

    public IReadOnlyList<Language> All => all;

    public Language Default => all[0];

    public Language? Find(string? tag) => all.FirstOrDefault(language => language.Tag.Equals(tag, StringComparison.OrdinalIgnoreCase));

    /// <summary>The best for an <c>Accept-Language</c> header. Another region's form of a language is better than the next language.</summary>
    public Language? Negotiate(string? header) => (header ?? "").Split(',').Take(MaxWishes)
        .Select(item => StringWithQualityHeaderValue.TryParse(item, out var wish) ? wish : null)
        .Where(wish => wish is { Quality: null or > 0 })
        .OrderByDescending(wish => wish!.Quality ?? 1)
        .Select(wish => Find(wish!.Value) ?? Find(Bare(wish.Value)) ?? all.FirstOrDefault(language => Bare(language.Tag) == Bare(wish.Value)))
        .FirstOrDefault(language => language is not null);

    private static string Bare(string tag) => tag.Split('-')[0].ToLowerInvariant();
}
