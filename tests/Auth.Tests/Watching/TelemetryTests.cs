using System.Text.Json.Nodes;
using Auth.Tests.Harness;

namespace Auth.Tests.Watching;

/// <summary>A process of its own, because a tracer hears every server in its process.</summary>
public class TelemetryTests
{
    [Theory, InlineData(Engine.Postgres, "grpc"), InlineData(Engine.Sqlite, "http/protobuf")]
    public async Task Traces_and_metrics_reach_a_collector_and_logs_are_JSON_with_no_secret_in_any(Engine engine, string protocol)
    {
        await using var collector = await OtlpCollector.StartAsync(protocol == "grpc");
        await using var database = await SharedPostgres.DirectDatabaseAsync(engine);
        await using var process = await ServerProcess.StartAsync(
            database, $"OTEL_EXPORTER_OTLP_ENDPOINT={collector.Url}", $"OTEL_EXPORTER_OTLP_PROTOCOL={protocol}", "Auth__Log__Format=json", "TZ=Pacific/Chatham");
        var (client, email) = (process.NewClient(), "mira@example.test");

        (await client.GetAsync("/health/live")).ShouldBe(200)["status"].Should().Be("live");
        (await client.GetAsync("/health/ready")).ShouldBe(200)["status"].Should().Be("ready");
        (await client.PostAsync("v1/users", new { email, password = TestAuthServer.Password })).ShouldBe(201);
        var mail = await new Mailbox(database).NextAsync(email, "Verify");
        (await client.GetAsync(mail.Link)).ShouldBe(200);
        for (var i = 0; i < 2; i++) (await client.SignInAsync(email, "a wrong guess")).ShouldBe(401);
        client.Bearer = (await client.SignInAsync(email, TestAuthServer.Password)).ShouldBe(201)["token"];
        (await client.GetAsync("v1/me")).ShouldBe(200);
        (await process.TerminateAsync()).Should().Be(0);

        collector.Points("auth.sign_ins").Should().BeEquivalentTo("method=credentials outcome=invalid_credentials 2", "method=credentials outcome=ok 1");
        collector.Points("auth.hashing.queue").Should().Equal("0");
        collector.Points("auth.outbox.lag").Should().Equal("kind=mail 1");
        var requests = collector.Spans.Where(span => span.IsRoot).Select(span => span.Name);
        requests.Should().Contain("POST /api/auth/v1/sessions").And.OnlyContain(name => name.Contains(" /api/auth/"), "probes and polling would drown the rest");
        collector.Spans.Any(span => !span.IsRoot).Should().Be(engine == Engine.Postgres, "a request's queries to PostgreSQL are spans of it");

        var lines = process.Lines.Select(line => JsonNode.Parse(line)!).ToList();
        var failure = lines.First(line => (string?)line["State"]?["Outcome"] == "invalid_credentials");
        ((string?)failure["State"]!["Command"]).Should().Be("SignInWithCredentials");
        ((DateTimeOffset)failure["Timestamp"]!).Should().BeCloseTo(DateTimeOffset.UtcNow, TimeSpan.FromHours(1), "the time is UTC, whatever the machine's zone");
        (collector.Everything + string.Concat(process.Lines)).Should().Contain("auth-server")
            .And.NotContainAny(mail.Token, client.Bearer, TestAuthServer.Password, "a wrong guess", TestAuthServer.Secret, email);
    }
}
