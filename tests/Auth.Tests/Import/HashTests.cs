using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Passwords;
using Auth.Tests.Harness;

namespace Auth.Tests.Import;

public class HashTests
{
    // From the tests of Argon2's reference implementation and of rust-argon2: the password is "password".
    private const string Argon2Tail = "$c29tZXNhbHQ$bQk8UB/VmZZF4Oo79iDXuL5/0ttZwg2f/5U52iv1cDc";

    private static readonly string[] Argon2 =
    [
        $"$argon2id$v=19$m=256,t=2,p=2{Argon2Tail}",
        $"$argon2id$v=19$m=256,p=2,t=2{Argon2Tail}",
        "$argon2i$v=19$m=256,t=2,p=2$c29tZXNhbHQ$T/XOJ2mh1/TIpJHfCdQan76Q5esCFVoT5MAeIM1Oq2E",
        "$argon2i$m=256,t=2,p=2$c29tZXNhbHQ$tsEVYKap1h6scGt5ovl9aLRGOqOth+AMB+KwHpDFZPs",
        "$argon2d$v=19$m=256,t=2,p=1$c29tZXNhbHQ$JcTui6RIBUtJ78gE5Hi52CO+H5vS6Z9R1uxAB6OhUB8",
    ];

    [Theory, OnBothDatabases]
    public async Task Every_kind_of_Argon2_signs_in_and_moves_to_our_scheme(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        server.ImportText(Users(Argon2)).Hashes["argon2"].Should().Be(Argon2.Length);

        for (var i = 0; i < Argon2.Length; i++)
        {
            (await server.NewClient().SignInAsync($"u{i}@example.test", "Password")).ShouldBe(401);
            (await server.WhoSignsInAsync($"u{i}@example.test", "password")).Should().Be($"{i}");
        }

        (await server.UsersAsync()).Values.Should().OnlyContain(user => BCrypt.Net.BCrypt.Verify("password", user.PasswordHash));
    }

    [Fact]
    public async Task The_legacy_pepper_completes_an_Argon2_password()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Passwords__LegacyPepper=word");
        server.ImportText(Users(Argon2[0]));

        (await server.NewClient().SignInAsync("u0@example.test", "password")).ShouldBe(401);
        (await server.WhoSignsInAsync("u0@example.test", "pass")).Should().Be("0");
    }

    [Theory, OnBothDatabases]
    public async Task A_user_with_an_unusable_hash_is_imported_reported_and_can_reset(Engine engine)
    {
        (string Hash, string Note)[] unusable =
        [
            (Imports.Hash.Replace("$04$", "$31$"), NoteKinds.CostlyHash),
            (Imports.Hash.Replace("$04$", "$17$"), NoteKinds.CostlyHash),
            ($"$argon2id$v=19$m=4194304,t=1,p=1{Argon2Tail}", NoteKinds.CostlyHash),
            ($"$argon2id$v=19$m=262144,t=9999999999,p=1{Argon2Tail}", NoteKinds.CostlyHash),
            ($"$argon2id$v=19$m=9999999999,t=9999999999,p=1{Argon2Tail}", NoteKinds.CostlyHash),
            (Identity(rounds: uint.MaxValue, saltBytes: 16), NoteKinds.CostlyHash),
            (Imports.Hash[..59], NoteKinds.DamagedHash),
            (Imports.Hash.Replace("$04$", "$03$"), NoteKinds.DamagedHash),
            ($"$argon2id$v=19$m=256,t=0,p=1{Argon2Tail}", NoteKinds.DamagedHash),
            ($"$argon2id$v=19$m=256,m=256,p=1{Argon2Tail}", NoteKinds.DamagedHash),
            (Argon2[0][..45], NoteKinds.DamagedHash),
            (Identity(rounds: 1000, saltBytes: uint.MaxValue), NoteKinds.DamagedHash),
            (Identity(rounds: 1000, saltBytes: 48), NoteKinds.DamagedHash),
            ($"{new string('a', 32)}:{new string('b', 100)}", NoteKinds.DamagedHash),
            (Imports.Password, NoteKinds.UnknownHash),
            (ImportedHashes.MarkBcrypt(Imports.Hash), NoteKinds.UnknownHash),
            ("", NoteKinds.NoPassword),
        ];
        await using var server = await TestAuthServer.StartAsync(engine);

        var report = server.ImportText(Users([.. unusable.Select(user => user.Hash)]));

        foreach (var (i, (_, note)) in unusable.Index()) report.Notes.Should().Contain(found => found.Key == note && found.Value.FirstIds.Contains($"{i}"));
        (await server.UsersAsync()).Values.Should().HaveCount(unusable.Length).And.OnlyContain(user => user.PasswordHash == null);
        (await server.NewClient().SignInAsync("u0@example.test", Imports.Password)).ShouldFailWith(401, "invalid_credentials");

        await server.NewClient().PostAsync("v1/password-resets", new { email = "u0@example.test" });
        var mail = await server.Mail.NextAsync("u0@example.test", "Reset");
        (await server.NewClient().PostAsync("v1/password-resets/complete", new { token = mail.Token, newPassword = TestAuthServer.Password })).ShouldBe(204);
        (await server.WhoSignsInAsync("u0@example.test", TestAuthServer.Password)).Should().Be("0");
    }

    [Theory, OnBothDatabases]
    public async Task A_SHA_256_digest_is_never_stored_bare_and_is_no_password(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var digests = Enumerable.Range(0, 70).Select(i => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{Imports.Password}s:é{i}")))).ToArray();

        server.ImportText("id,username,salt,password\n" + string.Concat(digests.Select((digest, i) => $"{i},u{i},s:é{i},{digest}\n")));

        File.ReadAllText(server.Export()).Should().NotContainEquivalentOf(digests[0]);
        (await server.Database.CountAsync("auth_users WHERE password_hash LIKE 'import:sha256:$2b$04$%'")).Should().Be(digests.Length);
        (await server.NewClient().SignInAsync("u69", digests[69].ToLowerInvariant())).ShouldBe(401);
        (await server.WhoSignsInAsync("u69")).Should().Be("69");
    }

    private static string Users(params string[] hashes) =>
        "id,email,password\n" + string.Concat(hashes.Select((hash, i) => $"{i},u{i}@example.test,\"{hash}\"\n"));

    private static string Identity(uint rounds, uint saltBytes)
    {
        var bytes = new byte[61];
        (bytes[0], bytes[4]) = (1, 2);
        BinaryPrimitives.WriteUInt32BigEndian(bytes.AsSpan(5), rounds);
        BinaryPrimitives.WriteUInt32BigEndian(bytes.AsSpan(9), saltBytes);
        return Convert.ToBase64String(bytes);
    }
}
