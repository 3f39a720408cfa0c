using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Tests.Harness;

namespace Auth.Tests.Import;

public class HoldTests
{
    private const string Users = """
        id,username,password,TwoFactorEnabled,LockoutEnd,LockoutEnabled
        1,locked,HASH,0,9999-12-31 23:59:59.9999999 +00:00,1
        2,factor,HASH,1,,1
        3,both,HASH,True,2099-01-01,1
        4,served,HASH,0,2020-01-01,1
        """;

    [Theory, OnBothDatabases]
    public async Task Locked_out_users_and_those_with_a_second_factor_need_the_operator_s_word(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var options = new ImportOptions(server.Database.Save(Users));
        (ImportOptions Options, int[] Statuses)[] runs =
        [
            (options, [403, 403, 403, 201]),
            (options with { AllowLocked = true }, [201, 403, 403, 201]),
            (options with { AllowWithoutSecondFactor = true }, [403, 201, 403, 201]),
        ];

        foreach (var (run, statuses) in runs)
        {
            await server.ForgetEveryoneAsync();
            server.Import(run).ShouldSucceed();
            server.Import(options).ShouldSucceed();
            foreach (var (login, status) in new[] { "locked", "factor", "both", "served" }.Zip(statuses))
            {
                (await server.NewClient().SignInAsync(login, Imports.Password)).ShouldBe(status);
            }
        }

        (await server.UsersAsync())["1"].BanReason.Should().ContainAll("Locked out", "LockoutEnd");
    }

    [Fact]
    public async Task A_hold_is_known_in_its_usual_spellings()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        (string Columns, string Held, string Free)[] spellings =
        [
            ("banned,banExpires", "true,", "true,2020-01-01"), ("is_active", "f", "t"), ("deleted_at", "2024-01-01", ""), ("status", "SUSPENDED", "active"),
            ("isTwoFactorEnabled", "yes", "no"), ("totp_secret", "JBSWY3DP", "NULL"), ("mfa_enabled,mfa_secret", "1,", "0,JBSWY3DP"),
            ("locked_at", "1700000000", "0001-01-01T00:00:00Z"), ("is_2fa_active", "1", "0"), ("usesMfa", "1", "0"),
            ("locked_out_until", "2099-01-01", "2020-01-01"), ("account_locked_until", "2099-01-01", ""), ("ban_expires", "2099-01-01", "2020-01-01"),
            ("two_factor_method", "totp", "off"), ("is_2fa", "1", "0"), ("banned,banReason", "1,spam", "0,spam"),
            ("twoFactorEnabled,twoFactorBackupCodes", "1,abc", "0,abc"), ("locked,banner,bank,clocked_in,lock_version,factory,footprint", "1,a,a,a,1,a,a", "0,a,a,a,1,a,a"),
        ];

        foreach (var (columns, held, free) in spellings)
        {
            await server.ForgetEveryoneAsync();
            server.ImportText($"id,username,{columns}\n1,held,{held}\n2,free,{free}");
            (await server.UsersAsync()).Values.Where(user => user.IsBanned).Select(user => user.Id).Should().Equal(["1"], columns);
        }
    }

    [Fact]
    public async Task A_column_that_only_looks_like_a_hold_stops_the_import_and_names_the_flags_that_settle_it()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        (string Column, string Map)[] unclear =
        [
            ("admin_lock", "locked=deleted+admin_lock"), ("loginDisabled", "locked=deleted+loginDisabled"), ("PERMA_BAN", "locked=deleted+PERMA_BAN"),
            ("suspension", "locked=deleted+suspension"), ("sms2FA", "secondFactor=sms2FA"), ("emailOTPOn", "secondFactor=emailOTPOn"),
            ("mfa_phone", "secondFactorSecret=mfa_phone"), ("extra_factor", "secondFactor=extra_factor"),
        ];

        foreach (var (column, map) in unclear)
        {
            var options = new ImportOptions(server.Database.Save($"id,username,deleted,{column}\n1,free,0,\n2,held,0,1"));
            var isLock = map.StartsWith("locked", StringComparison.Ordinal);
            server.Refusal(options with { AllowLocked = !isLock, AllowWithoutSecondFactor = isLock })
                .Should().ContainAll($"Line 3: {column}", $"--map {map} ", $"--map ignore={column} ");
            (await server.UsersAsync()).Should().BeEmpty();

            (ImportOptions Options, string[] Banned)[] runs =
            [
                (options with { Map = [map] }, ["2"]),
                (options with { Map = [$"ignore={column}"] }, []),
                (options with { AllowLocked = isLock, AllowWithoutSecondFactor = !isLock }, []),
            ];
            foreach (var (run, banned) in runs)
            {
                server.Import(run).ShouldSucceed();
                (await server.UsersAsync()).Values.Where(user => user.IsBanned).Select(user => user.Id).Should().Equal(banned, column);
                await server.ForgetEveryoneAsync();
            }
        }

        await using var application = await Imports.ApplicationAsync(
            Engine.Sqlite, "CREATE TABLE users (id int, email text, is_unlocked int); INSERT INTO users VALUES (1, 'ann@example.test', 0)");
        server.Refusal(new ImportOptions(application.Url)).Should().Contain("is_unlocked is named like a lock");
    }

    [Theory, OnBothDatabases]
    public async Task A_second_run_bans_whom_the_source_has_locked_since_and_respects_an_unban(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        server.ImportText("id,username,password,banned\n1,ann,HASH,no\n2,bo,HASH,yes");
        var ann = await server.SignInAsync(new TestUser("1", "ann", Imports.Password));
        await server.Database.RunAsync("UPDATE auth_users SET banned_at = NULL, ban_reason = NULL");

        server.ImportText("id,username,password,banned\n1,ann,HASH,yes\n2,bo,HASH,yes").Notes[NoteKinds.Banned].FirstIds.Should().Equal("1");

        (await ann.GetAsync("v1/me")).ShouldBe(401);
        (await server.NewClient().SignInAsync("ann", Imports.Password)).ShouldFailWith(403, "user_banned");
        (await server.WhoSignsInAsync("bo")).Should().Be("2");
    }

    [Fact]
    public async Task A_status_that_is_not_understood_stops_the_import_until_a_flag_settles_it()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var options = new ImportOptions(server.Database.Save("id,username,state,account_status\n1,free,CA,1\n2,held,NY,0"));
        server.Refusal(options).Should().ContainAll("Line 2: account_status is \"1\"", "--map active=account_status ", "--map status= ");
        server.Refusal(new ImportOptions(server.Database.Save("id,username,status\n1,a,Active\n2,b,\n3,c,on_hold"))).Should().Contain("Line 4: status is \"on_hold\"");
        server.Refusal(new ImportOptions(server.Database.Save("id,username,state\n1,a,Texas\n2,b,ldap_blocked"))).Should().Contain("Line 3: state is \"ldap_blocked\"");

        (ImportOptions Options, string[] Banned)[] runs =
            [(options with { Map = ["active=account_status"] }, ["2"]), (options with { Map = ["status="] }, []), (options with { AllowLocked = true }, [])];
        foreach (var (run, banned) in runs)
        {
            server.Import(run).ShouldSucceed();
            (await server.UsersAsync()).Values.Where(user => user.IsBanned).Select(user => user.Id).Should().Equal(banned);
            await server.ForgetEveryoneAsync();
        }
    }
}
