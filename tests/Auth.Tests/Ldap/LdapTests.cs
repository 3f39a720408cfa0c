using System.DirectoryServices.Protocols;
using System.Net;
using System.Net.Sockets;
using Auth.Application.Credentials;
using Auth.Infrastructure.Ldap;
using Auth.Tests.Credentials;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Ldap;

public class LdapTests
{
    private const string Corp = "Auth__Providers__corp__";
    private const string Mira = $"uid=mira,{Slapd.People}";

    [Theory, OnBothDatabases]
    public async Task Every_spelling_of_a_name_is_one_user_who_outlives_a_rename_and_follows_groups(Engine engine)
    {
        await using var slapd = await Slapd.StartAsync();
        await using var server = await TestAuthServer.StartAsync(engine, [.. slapd.AsProvider(), $"{Corp}Roles__admin={Slapd.Admins}"]);

        var mira = (await server.SignInWithAsync("corp")).ShouldBe(201);
        (mira["user.email"], mira["user.name"], mira["user.username"], mira["user.roles.0"]).Should().Be(("mira@example.test", "Mira Holt", "mira", "admin"));
        foreach (var name in new[] { "MIRA", @"EXAMPLE\mira", "mira@example.test" })
        {
            (await server.SignInWithAsync("corp", name))["user.id"].Should().Be(mira["user.id"]);
        }

        slapd.Send(new ModifyRequest(Slapd.Admins, DirectoryAttributeOperation.Delete, "member", Mira));
        slapd.Send(new ModifyDNRequest(Mira, Slapd.BaseDn, @"uid=holt\, m (ops)"));

        var moved = (await server.SignInWithAsync("corp", "holt, m (ops)", domain: "example")).ShouldBe(201);
        (moved["user.id"], moved["user.roles"]).Should().Be((mira["user.id"], "[]"));
    }

    [Fact]
    public async Task Empty_passwords_wildcards_other_domains_and_ambiguous_names_are_refused()
    {
        await using var slapd = await Slapd.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, slapd.AsProvider());
        slapd.Send(Person("cn=Twin", new DirectoryAttribute("uid", "omar")));

        foreach (var password in new[] { "", "wrong", "\0", $"{TestAuthServer.Password}\0tail" })
        {
            (await server.SignInWithAsync("corp", password: password)).ShouldFailWith(401, "invalid_credentials");
        }

        foreach (var name in new[] { "", "*", "mi*", "mira)(uid=mira", @"\6dira", @"other\mira", "mira\0", "nobody", "omar" })
        {
            (await server.SignInWithAsync("corp", name)).ShouldFailWith(401, "invalid_credentials");
        }

        (await server.SignInWithAsync("corp", domain: "other")).ShouldFailWith(401, "invalid_credentials");
        (await server.SignInWithAsync("corp")).ShouldBe(201);
    }

    [Fact]
    public async Task An_entry_disabled_in_active_directory_cannot_get_round_it_by_mail()
    {
        await using var slapd = await Slapd.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, slapd.AsProvider());
        var (id, client) = (Guid.NewGuid(), server.NewClient());
        slapd.Send(Person("cn=Ada", new("sAMAccountName", "ada"), new("objectGUID", id.ToByteArray()), new("userAccountControl", "512"), new("mail", "ada@example.test")));
        client.Bearer = (await server.SignInWithAsync("corp", "ada")).ShouldBe(201)["token"];
        (await client.GetAsync("v1/me/methods"))["accounts.0.providerAccountId"].Should().Be(id.ToString());

        slapd.Send(new ModifyRequest($"cn=Ada,{Slapd.People}", DirectoryAttributeOperation.Replace, "userAccountControl", "514"));

        (await server.SignInWithAsync("corp", "ada")).ShouldFailWith(401, "invalid_credentials");
        (await client.PostAsync("v1/password-resets", new { email = "ada@example.test" })).ShouldBe(202);
        (await server.Mail.AllAsync()).Should().NotContain(mail => mail.Message.Subject!.Contains("Reset"));
    }

    [Fact]
    public async Task Start_tls_works_with_a_group_search_and_a_stopped_directory_is_an_outage()
    {
        await using var slapd = await Slapd.StartAsync();
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, [.. slapd.AsProvider(), $"{Corp}Url={slapd.StartTlsUrl}", $"{Corp}GroupFilter=(member={{dn}})", $"{Corp}Roles__admin={Slapd.Admins}"]);

        (await server.SignInWithAsync("corp")).ShouldBe(201)["user.roles.0"].Should().Be("admin");
        (await server.SignInWithAsync("corp", "omar")).ShouldBe(201)["user.roles"].Should().Be("[]");
        await slapd.StopAsync();

        (await server.SignInWithAsync("corp")).ShouldFailWith(503, "provider_unavailable");
        server.Log.Text.Should().NotContain(Slapd.SearchPassword).And.NotContain(TestAuthServer.Password);
    }

    [Fact]
    public async Task A_wrong_certificate_or_none_fails_with_no_plain_fallback()
    {
        await using var good = await Slapd.StartAsync();
        await using var misnamed = await Slapd.StartAsync(certifiedAddress: "127.0.0.2");
        await using var plain = await Slapd.StartAsync(offersTls: false);
        using var stranger = new PrivateAuthority();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite,
        [
            .. good.AsProvider("a"), $"Auth__Providers__a__CaDirectory={stranger.Folder}",
            .. good.AsProvider("b"), $"Auth__Providers__b__CaDirectory={stranger.Folder}", $"Auth__Providers__b__Url={good.StartTlsUrl}",
            .. misnamed.AsProvider("c"),
            .. misnamed.AsProvider("d"), $"Auth__Providers__d__Url={misnamed.StartTlsUrl}",
            .. plain.AsProvider("e"), $"Auth__Providers__e__Url={plain.StartTlsUrl}",
            .. plain.AsProvider(), $"{Corp}Url={plain.StartTlsUrl}", $"{Corp}StartTls=false",
        ]);

        foreach (var id in new[] { "a", "b", "c", "d", "e" }) (await server.SignInWithAsync(id)).ShouldFailWith(503, "provider_unavailable");
        (await server.SignInWithAsync("corp")).ShouldBe(201);
    }

    [Fact]
    public async Task Start_tls_holds_for_hundreds_of_connections_to_a_busy_directory()
    {
        await using var slapd = await Slapd.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. slapd.AsProvider(), $"{Corp}Url={slapd.StartTlsUrl}"]);
        var directory = (LdapCredentialsProvider)server.Services.GetRequiredService<ICredentialsProvider>();

        var probing = () => Parallel.ForAsync(0, 400, new ParallelOptions { MaxDegreeOfParallelism = 4 }, async (_, ct) => await directory.ProbeAsync(ct));

        await probing.Should().NotThrowAsync();
    }

    [Fact]
    public async Task A_name_beyond_ASCII_must_be_spelt_as_the_directory_stores_it()
    {
        await using var slapd = await Slapd.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. slapd.AsProvider(), $"{Corp}Filter=(description={{username}})"]);

        // OpenLDAP does not ignore accents as Active Directory does, so a second value stands in for that.
        slapd.Send(Person("uid=zoë", new("cn", "Zoë"), new("description", "zoë", "zoé")));

        (await server.SignInWithAsync("corp", "zoé")).ShouldFailWith(401, "invalid_credentials");
        (await server.SignInWithAsync("corp", "Zoë")).ShouldBe(201);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_directory_that_never_answers_is_an_outage_and_is_hung_up_on(bool startTls)
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"{Corp}Type=ldap", $"{Corp}Url=ldap://{silent.LocalEndpoint}", $"{Corp}StartTls={startTls}",
            $"{Corp}BaseDn={Slapd.BaseDn}", $"{Corp}BindDn={Mira}", $"{Corp}BindPassword=unheard", $"{Corp}Timeout=00:00:01");

        (await server.SignInWithAsync("corp")).ShouldFailWith(503, "provider_unavailable");

        using var call = await silent.AcceptTcpClientAsync();
        await call.Awaiting(c => c.GetStream().CopyToAsync(Stream.Null)).Should().CompleteWithinAsync(TimeSpan.FromMinutes(1));
    }

    [Fact]
    public async Task A_group_may_be_written_with_spaces_and_first_roles_are_no_update()
    {
        await using var slapd = await Slapd.StartAsync();
        await using var app = await FakeSystem.StartAsync(_ => Results.Ok());
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite,
        [
            .. slapd.AsProvider(), $"{Corp}Roles__admin=CN = admins, dc=example , dc=test", $"{Corp}Roles__other=cn=ad mins,{Slapd.BaseDn}",
            $"Auth__Hooks__EventsUrl={app.Url}", $"Auth__Hooks__Secret={FakeSystem.Secret}", "Auth__Hooks__Timeout=00:00:15",
        ]);

        (await server.SignInWithAsync("corp")).ShouldBe(201)["user.roles"].Should().Match("*admin*").And.NotContain("other");

        await Programs.UntilAsync(async () => await server.Database.CountAsync("auth_outbox") == 0, "the outbox to empty");
        app.Received.Select(post => post["type"]).Should().BeEquivalentTo("user.created", "account.linked", "user.signed_in");
    }

    [Fact]
    public async Task An_entry_whose_address_is_taken_here_is_pointed_to_an_administrator()
    {
        await using var slapd = await Slapd.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, slapd.AsProvider());
        await server.RegisterAsync("mira@example.test");

        (await server.SignInWithAsync("corp")).ShouldFailWith(409, "account_not_linked")["detail"].Should().Contain("ask an administrator");
    }

    [Theory, InlineData(""), InlineData("Filter=userPrincipalName={username}")]
    public async Task A_user_principal_name_signs_in_although_the_account_has_another_name(string filter)
    {
        await using var slapd = await Slapd.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. slapd.AsProvider(), $"{Corp}{(filter.Length == 0 ? "Name=Corp" : filter)}"]);
        slapd.Send(Person("cn=Holt", new("sAMAccountName", "mholt"), new("userPrincipalName", "mira.holt@example.test")));
        slapd.Send(Person("cn=King", new("sAMAccountName", "aking"), new("userPrincipalName", "ada@partner.test")));

        (await server.SignInWithAsync("corp", "mira.holt@example.test")).ShouldBe(201)["user.username"].Should().Be("mholt");
        (await server.SignInWithAsync("corp", "Ada@partner.test")).ShouldBe(201)["user.username"].Should().Be("aking");
        (await server.SignInWithAsync("corp", "mira.holt")).ShouldBe(401);
    }

    [Theory, InlineData("Name=By memberOf"), InlineData("GroupFilter=(member={dn})")]
    public async Task A_group_s_own_groups_count_if_asked_for_even_in_a_circle(string how)
    {
        const string Staff = $"cn=staff,{Slapd.BaseDn}";
        await using var slapd = await Slapd.StartAsync();
        slapd.Send(new AddRequest(Staff, new DirectoryAttribute("objectClass", "groupOfNames"), new DirectoryAttribute("member", Slapd.Admins)));
        slapd.Send(new ModifyRequest(Slapd.Admins, DirectoryAttributeOperation.Add, "member", Staff));
        await using var flat = await TestAuthServer.StartAsync(Engine.Sqlite, [.. slapd.AsProvider(), $"{Corp}{how}", $"{Corp}Roles__staff={Staff}"]);
        await using var nested = await flat.StartAnotherAsync($"{Corp}NestedGroups=true");

        (await flat.SignInWithAsync("corp")).ShouldBe(201)["user.roles"].Should().Be("[]");
        (await nested.SignInWithAsync("corp")).ShouldBe(201)["user.roles.0"].Should().Be("staff");
        (await nested.SignInWithAsync("corp", "omar")).ShouldBe(201)["user.roles"].Should().Be("[]");
    }

    [Fact]
    public async Task Handshakes_that_stall_are_hung_up_on_and_give_up_their_places()
    {
        const int Places = 32;
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        using var directory = new LdapCredentialsProvider("corp", new() { Url = $"ldaps://{silent.LocalEndpoint}", BaseDn = Slapd.BaseDn, Timeout = TimeSpan.FromSeconds(1) });

        for (var round = 0; round < 2; round++)
        {
            var failures = await Task.WhenAll(Enumerable.Range(0, Places).Select(_ => Record.ExceptionAsync(() => directory.ProbeAsync(CancellationToken.None)).AsTask()));

            failures.Should().OnlyContain(failure => failure != null && !failure.Message.Contains("Too many"));
            for (var i = 0; i < Places; i++)
            {
                using var call = await silent.AcceptTcpClientAsync().WaitAsync(TimeSpan.FromMinutes(1));
                await call.Awaiting(c => c.GetStream().CopyToAsync(Stream.Null)).Should().CompleteWithinAsync(TimeSpan.FromMinutes(1));
            }
        }
    }

    private static AddRequest Person(string name, params DirectoryAttribute[] more) => new(
        $"{name},{Slapd.People}", [new("objectClass", "inetOrgPerson", "extensibleObject"), new("sn", "Test"), new("userPassword", TestAuthServer.Password), .. more]);
}
