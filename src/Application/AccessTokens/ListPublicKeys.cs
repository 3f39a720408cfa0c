using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.AccessTokens;

/// <summary>Reads the keys that verify access tokens, and makes the next one when it is due.</summary>
[Anonymous]
internal sealed record ListPublicKeys : IQuery<KeySet>;

/// <summary>A JWK Set, as RFC 7517 writes it.</summary>
internal sealed record KeySet(IReadOnlyList<PublicKey> Keys);

internal sealed record PublicKey(string Kid, string N, string E, string Kty = "RSA", string Alg = "RS256", string Use = "sig");

internal sealed class ListPublicKeysHandler(KeySchedule schedule, AccessTokenSettings settings) : IRequestHandler<ListPublicKeys, Result<KeySet>>
{
    public async Task<Result<KeySet>> Handle(ListPublicKeys query, CancellationToken ct) => settings.Audience is null
        ? AccessTokenSettings.Disabled
        : new KeySet((await schedule.PublishedAsync(ct)).ConvertAll(key => new PublicKey(key.KeyId, key.Modulus, key.Exponent)));
}
