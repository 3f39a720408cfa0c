using System.CommandLine;
using Auth.Application.Admin;
using Auth.Application.Requests;
using Auth.Application.Settings;
using Auth.Domain.Users;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.Admin;

internal static class UsersCommand
{
    private static readonly Option<string?> Email = CommandVerbs.Text("--email", "An email address.");
    private static readonly Option<string?> Username = CommandVerbs.Text("--username", "A username.");
    private static readonly Option<string?> Name = CommandVerbs.Text("--name", "The display name.");

    public static Command Create(CommandVerbs verbs)
    {
        var reason = CommandVerbs.Text("--reason", "Why, for other administrators.");
        var verified = new Option<bool>("--verified") { Description = "Mark the email address as verified." };
        var roles = new Argument<string[]>("roles") { Description = "All the roles that the user is to have.", Arity = ArgumentArity.ZeroOrMore };

        return new Command("users", "Administer users.")
        {
            ListVerb(verbs),
            CreateVerb(verbs),
            verbs.ForUser(new("show", "Show a user with their sessions."), (id, _) => new GetUser(id), detail => PrintDetail((UserDetail)detail)),
            verbs.ForUser(new("edit", "Edit a user. An empty name or username clears it.") { Email, Username, Name, verified },
                (id, given) => Edit(new EditUser(id, given.GetValue(Email), given.GetValue(verified)), given), user => Print([(ManagedUser)user])),
            verbs.ForUser(new("set-roles", "Replace a user's roles.") { roles }, (id, given) => new SetUserRoles(id, [.. (given.GetValue(roles) ?? []).SelectMany(CommaList.Split)])),
            verbs.ForUser(new("set-password", "Set a password, from a prompt or standard input."), (id, _) => new SetUserPassword(id, Terminal.ReadPassword())),
            verbs.ForUser(new("force-reset", "Remove the password and mail a reset link."), (id, _) => new ForcePasswordReset(id)),
            verbs.ForUser(new("ban", "Ban a user and end their sessions.") { reason }, (id, given) => new BanUser(id, given.GetValue(reason))),
            verbs.ForUser(new("unban", "Lift a ban."), (id, _) => new UnbanUser(id)),
            verbs.ForUser(new("end-sessions", "Sign a user out everywhere."), (id, _) => new EndUserSessions(id)),
            verbs.Doing(new("end-every-session", "Sign everyone out."), _ => new EndEverySession()),
            verbs.ForUser(new("remove-second-factors", "Remove lost second factors."), (id, _) => new RemoveSecondFactors(id)),
            verbs.ForUser(new("clear-throttle", "Unlock a user by clearing their failed attempts."), (id, _) => new ClearThrottle(id)),
            verbs.ForUser(new("delete", "Delete a user for good."), (id, _) => new DeleteUser(id)),
        };
    }

    private static Command ListVerb(CommandVerbs verbs)
    {
        var search = CommandVerbs.Text("--search", "The start of an email address or a username, or a whole id.");
        var contains = CommandVerbs.Text("--contains", "Any part of a name, an email address or a username.");
        var role = CommandVerbs.Text("--role", "Only users with this role.");
        var banned = new Option<bool?>("--banned") { Description = "Only banned users. Pass false for the others." };
        var unverified = new Option<bool?>("--unverified") { Description = "Only users whose email address is not verified. Pass false for the others." };
        var secondFactor = new Option<bool?>("--second-factor") { Description = "Only users with a second factor. Pass false for the others." };

        var verb = new Command("list", "List or search users.") { search, contains, role, banned, unverified, secondFactor, CommandVerbs.After, CommandVerbs.Limit };
        return verbs.Showing(verb, given => new ListUsers(given.GetValue(search), given.GetValue(CommandVerbs.After), given.GetValue(CommandVerbs.Limit))
        {
            Contains = given.GetValue(contains),
            Role = given.GetValue(role),
            Banned = given.GetValue(banned),
            Unverified = given.GetValue(unverified),
            SecondFactor = given.GetValue(secondFactor),
        }, PrintPage);
    }

    private static Command CreateVerb(CommandVerbs verbs)
    {
        var login = new Argument<string?>("login") { Description = "An email address or a username.", Arity = ArgumentArity.ZeroOrOne };
        var admin = new Option<bool>("--admin") { Description = "Give the role admin." };
        var role = new Option<string[]>("--role") { Description = "Give a role. It may be repeated." };
        var noPassword = new Option<bool>("--no-password") { Description = "Create the user without a password. They can set one by a password reset." };

        var verb = new Command("create", "Create a user. The password comes from a prompt or standard input.") { login, Email, Username, Name, admin, role, noPassword };
        verb.Validators.Add(given =>
        {
            if (given.GetResult(login)?.Tokens.Count is null or 0 && (given.GetResult(Email) ?? given.GetResult(Username)) is null)
            {
                given.AddError("Name the user: give --email or --username.");
            }
        });

        return verbs.Showing(verb, given =>
        {
            var isAddress = Login.LooksLikeAddress(given.GetValue(login) ?? "");
            var email = given.GetValue(Email) ?? (isAddress ? given.GetValue(login) : null);
            var username = given.GetValue(Username) ?? (isAddress ? null : given.GetValue(login));

            string[] roles = [.. (given.GetValue(role) ?? []).SelectMany(CommaList.Split), .. given.GetValue(admin) ? [Roles.Admin] : Array.Empty<string>()];
            return new CreateUser(email, username, given.GetValue(Name), given.GetValue(noPassword) ? null : Terminal.ReadPassword(), roles);
        }, user => Print([user]));
    }

    private static EditUser Edit(EditUser edit, ParseResult given)
    {
        if (given.GetValue(Username) is { } username) edit = edit with { Username = username };
        return given.GetValue(Name) is { } name ? edit with { Name = name } : edit;
    }

    private static void PrintPage(Slice<ManagedUser> page)
    {
        Print(page.Items);
        Terminal.More(page.Next);
    }

    private static void PrintDetail(UserDetail detail)
    {
        var methods = detail.Methods;
        Print([detail.User]);
        Console.WriteLine();
        Terminal.Table(["PASSWORD", "TOTP", "PASSKEYS", "LINKS", "THROTTLED UNTIL", "BAN REASON"],
            [[methods.Password, methods.Totp, methods.Passkeys.Count, methods.Accounts.Select(a => a.Provider), detail.ThrottledUntil, detail.User.BanReason]]);
        Console.WriteLine();
        Terminal.Table(["DEVICE", "IP ADDRESS", "METHOD", "LAST USED"], detail.Sessions.Select(s => new object?[] { s.Device, s.Address, s.Method, s.LastUsedAt }));
    }

    private static void Print(IEnumerable<ManagedUser> users) => Terminal.Table(
        ["ID", "EMAIL", "USERNAME", "NAME", "ROLES", "BANNED", "LAST SIGN-IN"],
        users.Select(u => new object?[] { u.Id, u.Email ?? u.ContactEmail, u.Username, u.Name, u.Roles, u.BannedAt, u.LastSignInAt }));
}
