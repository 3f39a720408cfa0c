using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.Site;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.WebApi.Api;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Modules;

namespace Auth.WebApi.ForwardAuth;

/// <summary>Tells a proxy whether a request may reach the application behind it, and who it is from.</summary>
internal sealed class ForwardAuthModule : IAuthModule
{
    // RFC 3986 also allows "&", "+" and ";", which readers of a query take for separators or a space.
    private const string SignsOfAQuery = "!$'()*,/:=?@";

    private static readonly Error UnknownParameter = IgnoredInput.Unknown with { Message = "The only parameters are role and redirect." };

    public void Add(ModuleBuilder module) => module.Api(api =>
        api.Custom<CheckAccess>("GET", "forward-auth", "Tell a proxy who a request is from, in X-Auth-User-* headers", Allow, SendToSignIn)
            .Produces(200).Fails(AccessErrors.Forbidden).AddOpenApiOperationTransformer(HeaderDescription.Add));

    /// <summary>Every header is sent, empty if need be, so that a proxy which copies them overwrites any that the client forged.</summary>
    private static IResult Allow(object? value, HttpContext http)
    {
        // A misspelt "role" must not mean "anyone".
        if (http.Request.QueryString.HasValue && http.Request.Query.Keys.Any(name => name is not ("role" or "redirect"))) return new Problem(UnknownParameter);

        var (user, headers) = ((UserView)value!, http.Response.Headers);
        headers["X-Auth-User-Id"] = Escape(user.Id);
        headers["X-Auth-User-Email"] = Escape(user.Email);
        headers["X-Auth-User-Email-Verified"] = user.EmailVerified is null ? "false" : "true";
        headers["X-Auth-User-Username"] = Escape(user.Username);
        headers["X-Auth-User-Name"] = Escape(user.Name);
        headers["X-Auth-User-Roles"] = string.Join(',', user.Roles);
        RenewedCookies.ArrangeForProxy(http);
        return Results.Empty;
    }

    /// <summary>nginx accepts no redirect from this call, so the 401 carries the same <c>Location</c> for it to use.</summary>
    private static IResult? SendToSignIn(Error error, HttpContext http)
    {
        if (error != SessionErrors.NotSignedIn) return null;

        var (headers, services) = (http.Request.Headers, http.RequestServices);
        var wanted = headers["X-Original-URL"].FirstOrDefault() ?? $"{headers["X-Forwarded-Proto"]}://{headers["X-Forwarded-Host"]}{headers["X-Forwarded-Uri"]}";
        var destination = services.GetRequiredService<CallbackUrls>().Resolve(wanted);
        var signIn = SignInUrl(http.Response, services.GetRequiredService<PublicUrl>(), destination);
        http.Response.Headers.Location = signIn;
        return http.Request.Query["redirect"] == "true" ? Results.Redirect(signIn) : null;
    }

    /// <summary>Where full escaping would outgrow a proxy's default buffer, the signs that a query may hold stay as they are.</summary>
    private static string SignInUrl(HttpResponse response, PublicUrl url, string destination)
    {
        var signIn = url.To("signin", ("callbackUrl", destination));
        if (DefaultProxyBuffer.HasRoom(response, signIn.Length)) return signIn;

        var escaped = destination.Select(sign => SignsOfAQuery.Contains(sign) ? $"{sign}" : Uri.EscapeDataString($"{sign}"));
        return $"{url.To("signin")}?callbackUrl={string.Concat(escaped)}";
    }

    /// <summary>A header holds ASCII only. All else, and the percent sign, is percent-encoded UTF-8.</summary>
    private static string Escape(string? text) => text is null ? ""
        : !text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.Contains('%') && text.AsSpan().Trim().Length == text.Length ? text
        : Uri.EscapeDataString(text);
}
