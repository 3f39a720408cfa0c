using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Infrastructure.Sessions;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using CsCheck;
using Npgsql;
using static Auth.Tests.Parsers.Seeded;

namespace Auth.Tests.Parsers;

public class UrlProperties
{
    private const string Origin = "https://app.example.test";
    private const string Listed = "https://shop.example.test:8443";

    // .NET's connection strings cannot hold a value that ends in a line feed.
    private static readonly Gen<string> Value = Text.Select(text => text.TrimEnd('\n'));

    private static readonly PublicUrl Site = new(() => Origin, "/api/auth", isHttps: true);
    private static readonly CallbackUrls Callbacks = new(Site, new OriginSettings { Callbacks = Listed }, new CookieJar(Site, AuthJsVersion.Auto));

    [Fact]
    public void A_database_URL_gives_back_the_parts_that_were_encoded_into_it() =>
        Gen.Select(Word, Value, Word, Gen.Int[1, 65535], Value, Word).Always(parts =>
        {
            var (user, password, host, port, name, schema) = parts;

            var address = DatabaseAddress.Parse($"postgres://{user}:p{Uri.EscapeDataString(password)}@{host}:{port}/d{Uri.EscapeDataString(name)}?schema={schema}");

            var read = new NpgsqlConnectionStringBuilder(address.ConnectionString);
            (read.Username, read.Password, read.Host, read.Port, read.Database, address.Schema).Should().Be((user, $"p{password}", host, port, $"d{name}", schema));
        });

    [Fact]
    public void A_damaged_database_URL_is_read_or_refused_with_a_message_that_lacks_the_password() => Gen.OneOf(
        "postgres://mira:hunter2@db.test:5432/app?sslmode=require&connection_limit=5&connect_timeout=3", "postgresql://mira:hunter2@[::1]/app?schema=auth",
        "Host=db.test;Port=5432;Username=mira;Password=hunter2;Timeout=3", "Data Source=auth.db;Mode=ReadWrite", "file:./dev.db?x=1").Damaged().Always(text =>
        {
            if (Record.Exception(() => DatabaseAddress.Parse(text).ToString()) is { } refusal) refusal.Should().BeOfType<SetupException>().Which.Message.Should().NotContain("hunter2");
        }, count: 5000);

    [Fact]
    public void A_callback_URL_never_leaves_the_allowed_origins_and_always_fits_a_header() =>
        Gen.Select(Gen.OneOf("", "/", "//", Origin, Listed), Joined(Gen.OneOf(Gen.OneOf("evil.test", "@", ".", ":", "/", "\\", "javascript:", ":443"), Text, Gen.String[0, 2])))
            .Always(parts =>
            {
                var resolved = Callbacks.Resolve(parts.Item1 + parts.Item2);

                resolved.Should().MatchRegex(@"\A[!-\[\]-~]+\z");
                new Uri(resolved).GetLeftPart(UriPartial.Authority).Should().BeOneOf(Origin, Listed);
                Callbacks.Resolve(resolved).Should().Be(resolved);
            });

    [Fact]
    public void A_callback_path_keeps_its_query() => Gen.Select(Word, Text).Select((page, value) => $"/{page}?q={Uri.EscapeDataString(value)}")
        .Always(path => Callbacks.Resolve(path).Should().Be(Origin + path));
}
