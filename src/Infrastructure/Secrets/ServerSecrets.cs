using System.Text;
using Auth.Application.Settings;
using Auth.Domain.Tokens;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.Secrets;

/// <summary><c>AUTH_SECRET</c> and its rotations, newest first. The first encrypts; all decrypt.</summary>
public sealed partial class ServerSecrets
{
    private const string HowToMake = "Make one with: openssl rand -base64 32";
    private const string HowToReplace = "Add a long one as AUTH_SECRET_1, or under a higher number if that is in use.";

    /// <summary>Newest first.</summary>
    internal static readonly string[] Names = ["AUTH_SECRET_3", "AUTH_SECRET_2", "AUTH_SECRET_1", "AUTH_SECRET", "NEXTAUTH_SECRET"];

    private ServerSecrets(IReadOnlyList<string> all, IEnumerable<string> unexpanded) => (All, ForOpening) = (all, [.. all.Union(unexpanded)]);

    public IReadOnlyList<string> All { get; }

    /// <summary>
    /// <see cref="All"/>, then the readings in <see cref="SettingsNotes.Unexpanded"/>. One of those may be as easy to guess as
    /// <c>${SECRET}</c>, so it opens what is stored and vouches for nothing.
    /// </summary>
    internal IReadOnlyList<string> ForOpening { get; }

    /// <summary>Not refused: an application that moves in must keep its secret, or lose its live sessions.</summary>
    public string? Weakness => All[0].Length < 32 ? $"AUTH_SECRET is short enough to guess. {HowToReplace} {HowToMake}" : null;

    internal static ServerSecrets Read(IConfiguration configuration, bool isOnPostgres, DataDirectory directory)
    {
        // A secret that two readings disagree on is taken exactly as Next.js has it, with any space or quote at its ends.
        var unexpanded = SettingsNotes.Of(configuration).Unexpanded;
        string? ValueOf(string name) => configuration.ReadVariable(name) is var trimmed && unexpanded.ContainsKey(name) ? configuration[name] : trimmed;

        var secrets = Names.Select(ValueOf).OfType<string>().Distinct().ToList();
        var former = Names.Select(unexpanded.GetValueOrDefault).OfType<string>();
        if (isOnPostgres)
        {
            return secrets.Count > 0 ? new(secrets, former) : throw new SetupException($"AUTH_SECRET is required with PostgreSQL. {HowToMake}");
        }

        // A secret that was generated earlier goes on decrypting after one is configured.
        var file = directory.PathOf("secret");
        var mayCreate = secrets.Count == 0 && !SettingsNotes.Of(configuration).LeavesNoTrace;
        if (mayCreate || File.Exists(file)) secrets.Add(ReadOrCreate(file));
        if (secrets.Count == 0) secrets.Add(RandomToken.Create());
        return new(secrets, former);
    }

    private static string ReadOrCreate(string path)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                using var file = DataDirectory.OpenPrivate(path, FileMode.OpenOrCreate);
                if (file.Length > 0) return new StreamReader(file).ReadToEnd().Trim();

                var secret = RandomToken.Create();
                file.Write(Encoding.ASCII.GetBytes(secret));
                file.Flush(flushToDisk: true);
                return secret;
            }
            catch (IOException) when (attempt < 20 && File.Exists(path))
            {
                // Another instance that is starting holds the lock.
                Thread.Sleep(50);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                throw new SetupException($"Auth__DataDirectory must be a folder that this user can write. {exception.Message}");
            }
        }
    }
}
