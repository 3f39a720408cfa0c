using Auth.Application.Handover;
using Auth.Application.Site;
using Auth.WebApi.Http;

namespace Auth.WebApi.Handover;

/// <summary>What an application asks for, in the parameters of OAuth's authorization request.</summary>
internal sealed record HandoverRequest(HandOverSession Command, string? Method, string? State)
{
    public const string Route = "authorize";

    private const int MaxStateLength = 512;

    public (string Name, string? Value)[] Parameters =>
        [("redirect_uri", Command.RedirectUri), ("code_challenge", Command.CodeChallenge), ("code_challenge_method", Method), ("state", State)];

    public static HandoverRequest Of(Fields fields) => new(
        new HandOverSession(fields.Find("redirect_uri") ?? "", fields.Find("code_challenge") ?? ""), fields.Find("code_challenge_method"), fields.Find("state"));

    public string? Problem(HandoverSettings settings) =>
        new HandOverSessionValidator(settings).Validate(Command).Errors is [var first, ..] ? first.ErrorMessage
        : Method != "S256" ? "code_challenge_method must be S256."
        : Uri.EscapeDataString(State ?? "").Length > MaxStateLength ? $"state may have at most {MaxStateLength} characters."
        : null;

    /// <summary>The callback with the answer in its query.</summary>
    public string Answer(string name, string value, PublicUrl url) =>
        PublicUrl.WithQuery(Command.RedirectUri, (name, value), ("state", State), ("iss", url.Base));
}
