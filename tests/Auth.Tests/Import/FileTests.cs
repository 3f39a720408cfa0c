using System.Text;
using System.Text.RegularExpressions;
using Auth.Infrastructure.Import;
using Auth.Tests.Harness;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Import;

public class FileTests
{
    private const string Clean = """
        id,email,name,email_verified,created_at,password
        1,zoe@example.test,Zoë Núñez,true,2023-01-25 00:00:00,HASH
        2,null@example.test,Null,false,2023-02-03 00:00:00,
        3,kit@example.test,,false,,HASH
        """;

    private const string Json = """
        {"id": 1, "email": "zoe@example.test", "name": "Zoë Núñez", "emailVerified": true, "createdAt": "2023-01-25T00:00:00Z", "password": "HASH"}
        {"id": "2", "email": "null@example.test", "name": "Null", "email_verified": 0, "createdAt": 1675382400000, "password": null}
        {"email": "kit@example.test", "id": 3, "password": "HASH", "tags": [{"a": "}"}]}
        """;

    [Fact]
    public async Task Files_as_people_save_them_give_the_same_users_as_a_clean_one()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        server.ImportText(Clean);
        var expected = await server.UsersAsync();
        expected["1"].Should().BeEquivalentTo(new { Name = "Zoë Núñez", CreatedAt = new DateTimeOffset(2023, 1, 25, 0, 0, 0, TimeSpan.Zero), HasUnverifiedEmail = false });
        expected["2"].Name.Should().Be("Null");

        Encoding[] encodings =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false), Encoding.UTF32, CodePagesEncodingProvider.Instance.GetEncoding(1252)!];
        var array = $"[\n{Json.Replace("\n", ",\n")}\n]";
        string[] texts =
        [
            Clean.Replace("\n", "\r\n"), Clean.Replace("\n", "\r"), Clean.Replace(',', ';'), Clean.Replace(',', '\t'), Clean.Replace(",", " , "),
            $"sep=;\r\n{Clean.Replace(',', ';')}", $"Users, as of \"today\n\nid,,\n{Clean}", Clean.Replace("\n", "\n\n,,,,,\n"), Clean.Replace("\n", ",,\n"),
            $"\"{Clean.Replace(",", "\",\"").Replace("\n", "\"\n\"").Replace("\"\"", "\"NULL\"")}\"",
            Clean.Replace("id,email,name,email_verified,created_at", " ID ,E-Mail,NAME,Email Verified,CreatedAt"),
            Clean.Replace(",,", ",NULL,").Replace(",\n", ",\\N\n"), Clean.Replace("true", "Yes").Replace("false", "N"), Clean.Replace("true", "WAHR").Replace("false", "0.0"),
            .. new[] { "$3/$2/$1", "$2/$3/$1 12:00 AM", "$3.$2.$1", "$1/$2/$3", "$1$2$3", "$1-$2-$3T01:00:00+01", "$1-$2-$3 00:00:00 UTC" }
                .Select(form => Regex.Replace(Clean, @"(\d{4})-(\d\d)-(\d\d) 00:00:00", form)),
            Clean.Replace("2023-01-25 00:00:00", "Wed Jan 25 2023 01:00:00 GMT+0100 (Central European Time)").Replace("2023-02-03 00:00:00", "44960"),
            Clean.Replace("\n1,", "\n1.0,"), Clean.Replace("Zoë Núñez", "\"Zoë\r\nNúñez\""), Json, array, $"{{\"count\": 3, \"data\": {array}}}", Json.Replace("\n", "\r\n\r\n"),
        ];

        var files = texts.Select(text => server.Database.Save(text))
            .Concat(encodings.SelectMany(encoding => new[] { server.Database.Save(Clean, encoding), server.Database.Save(array, encoding) }));
        foreach (var file in files)
        {
            await server.ForgetEveryoneAsync();
            server.Import(file).ShouldSucceed();
            (await server.UsersAsync()).Should().BeEquivalentTo(expected, "the file was {0}", File.ReadAllText(file));
        }
    }

    [Theory, OnBothDatabases]
    public async Task What_is_broken_or_ambiguous_is_refused_with_its_line_and_cause(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        const string Start = "id,email,verified\n1,ann@example.test,no\n";
        (string Text, string Says)[] broken =
        [
            ($"{Start}2,\"bo@example.test,no\n3,cy@example.test,no", "Line 3: a quote opens and never closes"),
            ($"{Start}2,\"bo\"@example.test,no", "Line 3: text follows a closing quote"),
            ($"{Start}\n2,bo@example.test", "Line 4: there are 2 fields, but the header on line 1 has 3"),
            ($"{Start}2", "Line 3: there is 1 field, but"),
            ($"{Start}2,bo@example.test,no,more", "Line 3: there are 4 fields"),
            ($"{Start}2,bo@example.test,perhaps", "Line 3: verified is \"perhaps\""),
            ($"{Start}2,bo@example.test,03/04/2024", "Line 3: verified is \"03/04/2024\", which could have the day or the month first. Give --date-order"),
            ($"{Start}2,bo@example.test,2024-02-30", "which is not a time"),
            ($"{Start},bo@example.test,no", "Line 3: id is empty"),
            ($"{Start}1.23457E+17,bo@example.test,no", "a spreadsheet has rounded it"),
            ($"{Start}2,\"bo@example.test\nBcc: x\",no", "Line 3: email holds a line break"),
            ($"{Start}2,b\0o@example.test,no", "Line 3: there is a NUL"),
            ($"{Start}2,{new string('b', 400)},no", "Line 3: email is longer than the limit of 320"),
            ($"{Start}2,{new string('b', 1_100_000)},no", "Line 3: a field is longer than the limit of 1,048,576"),
            ($"{Start}2{string.Concat(Enumerable.Repeat($",{new string('b', 1_000_000)}", 5))}", "Line 3: the row is longer than the limit of 4,194,304"),
            ($"{Start}2{new string(',', 3000)}", "Line 3: there are more columns than the limit"),
            ("1,ann@example.test,HASH", "has no header"),
            (" \n", "is empty"),
            ("CREATE TABLE users (id int);", "Give --map email=COLUMN"),
            ("{\"id\": 1, \"email\": \"a@example.test\"}\n{\"id\": 2 \"email\": \"HASH\"}", "Line 2: this is not valid JSON"),
            ("[{\"id\": 1, \"email\": \"a@example.test\"},\n{\"id\": 2", "Line 2: the JSON ends early"),
            ("[{\"id\": 1, \"email\": \"a@example.test\"}", "ends early"),
            ("[{\"id\": 1, \"email\": \"a@example.test\"},\n7]", "Line 2: a row must be a JSON object"),
            ("{\"id\": 1, \"email\": \"a@example.test\", \"Email\": \"b@example.test\"}", "two values for email"),
            ("{\"id\": 1, \"email\": \"\\ud800@example.test\"}", "half of a surrogate pair"),
            ($"{{\"id\": 1, \"bio\": \"{new string('b', 1_100_000)}\"}}", "Line 1: a field is longer"),
        ];

        foreach (var (text, says) in broken) server.Refusal(new ImportOptions(server.Database.Save(text))).Should().Contain(says).And.NotContain(Imports.Hash);

        server.Refusal(new ImportOptions(Path.Combine(server.Database.Folder, "absent.db"))).Should().Contain("There is no file");
        server.Refusal(new ImportOptions("mysql://root:hunter2@localhost/app")).Should().Contain("SOURCE").And.NotContain("hunter2");
        (await server.Database.CountAsync("auth_users")).Should().Be(0);
    }

    [Fact]
    public async Task A_flag_settles_what_the_file_cannot_say()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var options = new ImportOptions(server.Database.Save("id,username,created\n1,Олеся,03/04/2024", CodePagesEncodingProvider.Instance.GetEncoding(1251)));
        server.Refusal(options).Should().ContainAll("Line 2", "--encoding");

        server.Import(options with { EncodingName = "windows-1251", DateOrder = DateOrder.Mdy }).ShouldSucceed();

        (await server.UsersAsync())["1"].Should().BeEquivalentTo(new { Username = "Олеся", CreatedAt = new DateTimeOffset(2024, 3, 4, 0, 0, 0, TimeSpan.Zero) });
    }

    [Fact]
    public async Task Quotes_make_a_word_for_null_a_name()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        server.ImportText("id,username,password\n1,\"null\",HASH\n2,null,HASH");

        (await server.WhoSignsInAsync("null")).Should().Be("1");
    }
}
