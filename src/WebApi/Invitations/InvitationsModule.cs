using System.CommandLine;
using Auth.Application.Invitations;
using Auth.Application.Passwords;
using Auth.Application.Settings;
using Auth.Domain.Results;
using Auth.Domain.Users;
using Auth.Infrastructure.Invitations;
using Auth.WebApi.Api;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Http;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;
using Auth.WebApi.Verbs;
using MediatR;

namespace Auth.WebApi.Invitations;

/// <summary>Lets administrators bring people in by mail, with their roles.</summary>
internal sealed class InvitationsModule : IAuthModule
{
    private const string Route = "admin/invitations";

    public void Add(ModuleBuilder module) => module
        .Settings<InvitationSettings>("Invitations")
        .Services(services => services.AddScoped<OpenInvitations>())
        .Tables<InvitationTables>()
        .Api(MapApi)
        .Pages(MapPages)
        .Tab("Invitations", Route)
        .Verb(Verb);

    private static void MapApi(CommandRoutes api)
    {
        api.Get<ListInvitations>(Route, "Page the open invitations").RefusingFilters("It takes after and limit.");
        api.Post<InviteUser>(Route, "Mail an invitation", 201)
            .RefusingWishes([.. IgnoredInput.Expiries, "role", "admin", "isadmin"], "It takes email, roles, language and linkTo.")
            .Fails(InvitationSettings.Disabled, UserErrors.EmailTaken, UserErrors.DomainNotAllowed);
        api.Delete<RevokeInvitation>($"{Route}/{{id}}", "Withdraw an invitation").Fails(RevokeInvitationHandler.NotFound);

        api.Post<InspectInvitation>("invitations/inspect", "Read whom an invitation is for").Fails(InvitationSettings.Disabled, OpenInvitations.Invalid);
        api.SignIn<AcceptInvitation>("invitations/complete", "Accept an invitation and sign in")
            .Fails(InvitationSettings.Disabled, OpenInvitations.Invalid, UserErrors.EmailTaken, UserErrors.UsernameTaken, PasswordErrors.Busy);
    }

    private static void MapPages(PageRoutes pages)
    {
        var list = pages.Add<InvitationsPage, ListInvitations>(Route);
        pages.Form<InviteUser>(Route, list, then: Route, notice: "added");
        pages.Form<RevokeInvitation>($"{Route}/{{id}}/revoke", list, then: Route, notice: "removed");
        pages.FirstStep<AcceptInvitation>("invitation", pages.Add("invitation", ShowAsync));
    }

    private static async Task<IResult> ShowAsync(HttpContext http, Error? error, Fields? form)
    {
        var token = form?.Find("token") ?? http.Request.Query["token"].FirstOrDefault() ?? "";
        return await http.RequestServices.GetRequiredService<ISender>().Send(new InspectInvitation(token), http.RequestAborted) is { Error: null } invitee
            ? new PageResult<AcceptInvitationPage>(invitee.Value.Email) { Error = error, Form = form }
            : new PageResult<MessagePage>(new Message("This link no longer works", OpenInvitations.Invalid.Message)) { Status = StatusCodes.Status400BadRequest };
    }

    private static Command Verb(CommandVerbs verbs)
    {
        var email = new Argument<string>("email") { Description = "The email address to invite." };
        var role = new Option<string[]>("--role") { Description = "Give a role. It may be repeated." };
        var language = CommandVerbs.Text("--language", "The language of the mail, such as de.");
        var id = new Argument<string>("id") { Description = "The invitation's id, from the list." };

        return new Command("invitations", "Invite people by mail.")
        {
            verbs.Showing(new("send", "Queue an invitation, which the running server mails.") { email, role, language },
                given => new InviteUser(given.GetRequiredValue(email), [.. (given.GetValue(role) ?? []).SelectMany(CommaList.Split)], given.GetValue(language)),
                sent => Print([sent])),
            verbs.Showing(new("list", "List the open invitations.") { CommandVerbs.After, CommandVerbs.Limit },
                given => new ListInvitations(given.GetValue(CommandVerbs.After), given.GetValue(CommandVerbs.Limit)), page =>
                {
                    Print(page.Items);
                    Terminal.More(page.Next);
                }),
            verbs.Doing(new("revoke", "Withdraw an invitation.") { id }, given => new RevokeInvitation(given.GetRequiredValue(id))),
        };
    }

    private static void Print(IEnumerable<InvitationView> invitations) =>
        Terminal.Table(["ID", "EMAIL", "ROLES", "EXPIRES"], invitations.Select(i => new object?[] { i.Id, i.Email, i.Roles, i.ExpiresAt }));
}
