using System.CommandLine;
using System.Globalization;
using Auth.Application.Requests;
using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.WebApi.Verbs;

/// <summary>Makes a verb of the command line from a command, which the operator then sends. An error is printed, and exits with 1.</summary>
public sealed class CommandVerbs
{
    internal static readonly Option<bool> Json = new("--json") { Description = "Print the result as JSON." };
    internal static readonly Option<string?> After = new("--after") { Description = "Show the next page. Pass the value that the previous page printed." };
    internal static readonly Option<int> Limit = new("--limit") { Description = "How many to list.", DefaultValueFactory = _ => Slice.DefaultSize };

    private readonly Func<Func<IServiceProvider, Task<int>>, bool, Task<int>> _run;

    /// <param name="run">Runs work with the server's services, over a database that is ready, unless it is told to leave no trace.</param>
    internal CommandVerbs(Func<Func<IServiceProvider, Task<int>>, bool, Task<int>> run) => _run = run;

    internal static Option<string?> Text(string name, string description) => new(name) { Description = description };

    internal static Option<DateTimeOffset?> Time(string name, string description) => new(name)
    {
        Description = description,
        CustomParser = argument =>
        {
            if (DateTimeOffset.TryParse(argument.Tokens[0].Value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)) return time.ToUniversalTime();
            argument.AddError($"{name} must be written like 2030-01-20 or 2030-01-20T10:00:00Z.");
            return null;
        },
    };

    /// <summary>A verb that does work of its own with the server's services, and returns the exit code.</summary>
    public Command Running(Command verb, Func<ParseResult, IServiceProvider, Task<int>> work) => Running(verb, work, leavesNoTrace: _ => false);

    internal Command Running(Command verb, Func<ParseResult, IServiceProvider, Task<int>> work, Func<ParseResult, bool> leavesNoTrace)
    {
        verb.SetAction((parsed, _) => _run(services => work(parsed, services), leavesNoTrace(parsed)));
        return verb;
    }

    /// <summary>A verb that prints the command's value: by <paramref name="print"/>, or as JSON with <c>--json</c>.</summary>
    public Command Showing<T>(Command verb, Func<ParseResult, IRequest<Result<T>>> build, Action<T> print) =>
        Showing(verb, (parsed, _) => Task.FromResult(build(parsed)), print);

    internal Command Showing<T>(Command verb, Func<ParseResult, IServiceProvider, Task<IRequest<Result<T>>>> build, Action<T> print)
    {
        verb.Add(Json);
        return Sending(verb, async (parsed, services) => await build(parsed, services), (parsed, value) => Show(parsed, (T)value!, print));
    }

    /// <summary>A verb whose command has no value.</summary>
    public Command Doing(Command verb, Func<ParseResult, IRequest<Result>> build) =>
        Sending(verb, (parsed, _) => Task.FromResult<object>(build(parsed)), (_, _) => Console.Error.WriteLine("Done."));

    /// <summary>A verb whose first argument names a user, by id, email address or username.</summary>
    public Command ForUser(Command verb, Func<string, ParseResult, IBaseRequest> build, Action<object>? print = null)
    {
        var user = new Argument<string>("user") { Description = "An id, an email address or a username." };
        verb.Arguments.Insert(0, user);
        if (print is not null) verb.Add(Json);

        return Sending(verb, async (parsed, services) => build(await IdOfAsync(parsed.GetRequiredValue(user), services), parsed), (parsed, value) =>
        {
            if (print is null) Console.Error.WriteLine("Done.");
            else Show(parsed, value!, print);
        });
    }

    private static void Show<T>(ParseResult parsed, T value, Action<T> print)
    {
        if (parsed.GetValue(Json)) Terminal.Json(value);
        else print(value);
    }

    /// <summary>An id wins, because anyone may choose a username that looks like one.</summary>
    internal static async Task<string?> FindIdAsync(string text, IServiceProvider services)
    {
        var db = services.GetRequiredService<IAuthDbContext>();
        if (await db.Users.FindAsync(text) is not null) return text;

        // An application's users are listed under the email address that it gave, which others may share.
        var key = Login.KeyOf(text);
        var ids = await db.Users.Where(u => u.ContactEmail == key).OrderBy(u => u.Id).Select(u => u.Id).Take(Slice.DefaultSize).ToListAsync();
        if (await db.FindByLoginAsync(text, CancellationToken.None) is { } owner && !ids.Contains(owner.Id)) ids.Insert(0, owner.Id);

        if (ids.Count > 1) throw new SetupException($"Several users have \"{text}\". Name one by its id: {string.Join(", ", ids.Select(Terminal.Cell))}");
        return ids.SingleOrDefault();
    }

    private static async Task<string> IdOfAsync(string text, IServiceProvider services) =>
        await FindIdAsync(text, services) ?? throw new SetupException($"No user has the id, email address or username \"{text}\".");

    private Command Sending(Command verb, Func<ParseResult, IServiceProvider, Task<object>> build, Action<ParseResult, object?> show)
    {
        verb.SetAction((parsed, ct) => _run(async services =>
        {
            var result = (Result)(await services.GetRequiredService<ISender>().Send(await build(parsed, services), ct))!;
            if (result.Error is { } error) return Terminal.Fail(error);

            show(parsed, result.UntypedValue);
            return 0;
        }, false));
        return verb;
    }
}
