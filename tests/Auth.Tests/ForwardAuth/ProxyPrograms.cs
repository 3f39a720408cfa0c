using System.Diagnostics;
using Auth.Tests.Harness;

namespace Auth.Tests.ForwardAuth;

/// <summary>Runs each real proxy on loopback, with only what a text of the manual needs around it.</summary>
internal static class ProxyPrograms
{
    public static string TextOf(Proxy proxy, string page = "protecting-applications.md")
    {
        var language = proxy switch { Proxy.Nginx => "nginx", Proxy.Caddy => "caddyfile", _ => "yaml" };
        var manual = File.ReadAllText(Path.Combine(Machine.RepositoryRoot, "docs", page));
        return manual.Split($"```{language}\n").Skip(1).Single().Split("```")[0];
    }

    public static Task<Listener> StartAsync(Proxy proxy, string text, string folder, int port) => Listener.StartAsync(
        proxy switch
        {
            Proxy.Nginx => Nginx(text, folder, port),
            Proxy.Caddy => Caddy(text, folder, port),
            _ => Traefik(text, folder, port),
        },
        port);

    private static ProcessStartInfo Nginx(string text, string folder, int port)
    {
        // Many installations allow underscores for all their sites, and the text must hold there too.
        File.WriteAllText(Path.Combine(folder, "nginx.conf"), $$"""
            daemon off; master_process off; pid nginx.pid; error_log stderr;
            events {}
            http {
                access_log off; underscores_in_headers on;
                client_body_temp_path body; proxy_temp_path proxy; fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi; scgi_temp_path scgi;
                server {
                    listen 127.0.0.1:{{port}};
                    {{text}}
                }
            }
            """);
        return new(Machine.RequireProgram("nginx"), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
    }

    private static ProcessStartInfo Caddy(string text, string folder, int port)
    {
        var file = Path.Combine(folder, "Caddyfile");
        File.WriteAllText(file, $$"""
            {
                admin off
                auto_https off
                default_bind 127.0.0.1
            }
            {{text.Replace("app.example.com", $"http://127.0.0.1:{port}")}}
            """);
        return new(Machine.RequireProgram("caddy"), ["run", "--config", file, "--adapter", "caddyfile"])
        {
            Environment = { ["XDG_CONFIG_HOME"] = folder, ["XDG_DATA_HOME"] = folder },
        };
    }

    private static ProcessStartInfo Traefik(string text, string folder, int port)
    {
        var (routes, settings) = (Path.Combine(folder, "routes.yaml"), Path.Combine(folder, "traefik.yaml"));
        File.WriteAllText(routes, text.Replace("app.example.com", "127.0.0.1"));
        File.WriteAllText(settings, $$"""
            global: { checkNewVersion: false, sendAnonymousUsage: false }
            entryPoints: { web: { address: "127.0.0.1:{{port}}" } }
            providers: { file: { filename: "{{routes}}", watch: false } }
            """);
        return new(Machine.RequireProgram("traefik"), [$"--configFile={settings}"]);
    }
}
