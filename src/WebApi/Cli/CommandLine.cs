using System.CommandLine;
using System.CommandLine.Help;
using Auth.Application.Settings;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Hosting;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.Cli;

/// <summary>The program <c>auth-server</c>, with all of its verbs.</summary>
public static class CommandLine
{
    public const int Failed = Terminal.Failed;
    public const int Misused = 2;

    private static readonly string[] SecretOptions = ["pass", "secret", "pepper", "key", "url"];

    /// <param name="extend">Registers an application's own commands, providers and hooks.</param>
    public static Task<int> RunAsync(string[] args, Action<IServiceCollection>? extend = null) => RunAsync(args, new ServerModules([]), extend);

    internal static async Task<int> RunAsync(string[] args, ServerModules modules, Action<IServiceCollection>? extend)
    {
        var isSetting = args.ToLookup(ServerConfiguration.IsSetting);
        var host = new CliHost([.. isSetting[true]], modules, extend);
        var urls = new Option<string?>("--urls") { Description = "Where to listen. The default is http://localhost:5080." };

        var root = new Command("auth-server", "A self-hosted authentication server. Run it with no command to start the server.") { urls, new HelpOption(), new VersionOption() };
        if (AddVerbs(root, modules, host) is { } clash)
        {
            await Console.Error.WriteLineAsync(clash);
            return Failed;
        }

        root.Subcommands.Single(verb => verb.Name == "doctor").Add(urls);
        root.SetAction((_, _) => host.ServeAsync());

        var command = root.Parse([.. isSetting[false]]);
        if (command.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            foreach (var mistake in command.Errors) await Console.Error.WriteLineAsync(WithoutSecrets(mistake.Message, args));
            await Console.Error.WriteLineAsync("See: auth-server --help");
            return Misused;
        }

        host.Urls = command.GetValue(urls);
        try
        {
            // The host handles signals itself, and takes longer over requests under way than the parser would allow.
            return await command.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception exception) when (exception is SetupException || DatabaseFaults.IsOutage(exception))
        {
            await Console.Error.WriteLineAsync(exception is SetupException ? exception.Message : $"The database failed: {DatabaseFaults.Describe(exception)}");
            return Failed;
        }
    }

    /// <summary>Says what is wrong if two verbs have one name.</summary>
    private static string? AddVerbs(Command root, ServerModules modules, CliHost host)
    {
        Command[] own = [MigrateCommand.Create(host), DoctorCommand.Create(host)];
        foreach (var module in modules.All)
        {
            foreach (var verb in module.VerbMakers.Select(make => make(new CommandVerbs(host.RunAsync))))
            {
                if (root.Subcommands.Concat(own).Any(other => other.Name == verb.Name)) return $"The module {module.Name} adds the verb {verb.Name}, which is taken.";
                root.Add(verb);
            }
        }

        foreach (var verb in own) root.Add(verb);
        return null;
    }

    /// <summary>The parser repeats what it does not understand, which may be a setting that lacks its dashes or its equals sign.</summary>
    private static string WithoutSecrets(string message, string[] args)
    {
        static bool IsWord(string text) => text.Length <= 40 && text.All(c => char.IsAsciiLetterLower(c) || c == '-');
        static bool MayNameSecret(string text) => text.StartsWith('-') && (!IsWord(text) || SecretOptions.Any(text.Contains));

        foreach (var (index, argument) in args.Index().Where(given => given.Item.Length > 0))
        {
            var shown = index > 0 && MayNameSecret(args[index - 1]) && !args[index - 1].Contains('=') ? "..."
                : argument.IndexOf('=') is > 0 and var at && !argument[..at].Contains('/') ? $"{argument[..at]}=..."
                : argument.Contains("://", StringComparison.Ordinal) ? "..."
                : argument;
            message = message.Replace($"'{argument}'", $"'{shown}'", StringComparison.Ordinal);
        }

        return message;
    }
}
