using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using FluentValidation;
using MediatR;

namespace Auth.Application.Links;

/// <summary>Tells a page whether its link still works, without spending it.</summary>
[Anonymous]
public sealed record InspectLink(string Token, TokenPurpose Purpose) : IQuery<LinkView>;

/// <summary>What the page behind a mailed link shows.</summary>
/// <param name="IsInDoubt">Whether someone other than the address's owner may have set up its account.</param>
public sealed record LinkView(string Email, bool IsInDoubt);

internal sealed class InspectLinkValidator : AbstractValidator<InspectLink>
{
    public InspectLinkValidator() => RuleFor(q => q.Token).Required();
}

internal sealed class InspectLinkHandler(IAuthDbContext db, OneTimeTokens tokens, RegistrationSettings registration)
    : IRequestHandler<InspectLink, Result<LinkView>>
{
    public async Task<Result<LinkView>> Handle(InspectLink query, CancellationToken ct)
    {
        var token = await tokens.FindAsync(query.Token, query.Purpose, ct);
        if (token.Error is { } error) return error;
        if (token.Value.Identifier is not { } address) return TokenErrors.Invalid;

        return new LinkView(address, await db.FindByEmailAsync(address, ct) is { } user && registration.IsInDoubt(user));
    }
}
