using System.Text.Json;
using System.Text.Json.Nodes;
using Auth.Infrastructure.OAuth;
using Auth.Tests.Harness;
using FluentAssertions.Execution;

namespace Auth.Tests.OAuth;

/// <summary>If Auth.js signs a user in against a provider, so do we, and to the same account, unless that would be unsafe.</summary>
public class DifferentialTests
{
    private static readonly string[] Checks = ["state", "nonce", "code_challenge", "code_challenge_method", "code_verifier"];

    [Fact]
    public async Task Both_take_an_odd_but_legal_provider_s_user_for_the_same_person()
    {
        await using var both = await Differential.StartAsync("oddities");
        using var everyScenario = new AssertionScope();

        foreach (var id in both.Ids)
        {
            await both.ControlAsync($"play/{id}");
            var (theirs, ours) = (await both.AuthJsAsync(id), await both.OursAsync(id));

            theirs.SignedIn.Should().NotBeNull("Auth.js must accept {0}: {1}", id, theirs.Error);
            ours.SignedIn.Should().Be(theirs.SignedIn, "of {0}: {1}", id, ours.Error);
        }

        both.Ids.Should().HaveCountGreaterThan(40);
    }

    [Fact]
    public async Task What_is_unsafe_is_refused_with_its_reason_although_AuthJs_accepts_it()
    {
        await using var both = await Differential.StartAsync("unsafe");
        Dictionary<string, string> reasons = new()
        {
            ["signs-nothing"] = "algorithm none",
            ["signs-with-an-unpublished-key"] = "not signed by any",
            ["returns-no-nonce-unannounced"] = "leave nonce out of its Checks",
            ["returns-no-state-unannounced"] = "state parameter matches no sign-in",
            ["gives-no-id"] = "Set IdClaim",
            ["loses-the-preferred-id"] = "userinfo endpoint answered 503",
        };

        foreach (var id in both.Ids)
        {
            await both.ControlAsync($"play/{id}");
            var (theirs, ours) = (await both.AuthJsAsync(id), await both.OursAsync(id));

            theirs.SignedIn.Should().NotBeNull("Auth.js accepts {0}: {1}", id, theirs.Error);
            ours.SignedIn.Should().BeNull();
            ours.Error.Should().Contain(reasons[id]);
        }

        both.Ids.Should().BeEquivalentTo(reasons.Keys);
    }

    [Fact]
    public async Task The_first_sign_in_under_each_new_key_succeeds_and_known_keys_are_not_fetched_again()
    {
        await using var both = await Differential.StartAsync("rotations");

        foreach (var id in both.Ids)
        {
            await both.ControlAsync($"play/{id}");
            for (var generation = 1; generation <= 3; generation++)
            {
                Run[] runs = [await both.AuthJsAsync(id), await both.OursAsync(id), await both.OursAsync(id)];

                runs.Should().OnlyContain(run => run.SignedIn != null, "of {0}", id);
                ((int)runs[^1].Asked["keyFetches"]!).Should().Be(generation);
                await both.ControlAsync("rotate");
            }
        }
    }

    [Fact]
    public async Task Tokens_by_an_unknown_key_cost_a_bounded_number_of_fetches()
    {
        var fetches = 0;
        Task<JsonElement[]> FetchAsync()
        {
            fetches++;
            return Task.FromResult<JsonElement[]>([]);
        }

        var keys = new SigningKeys(FetchAsync, new StoppedClock());

        for (var i = 0; i < 50; i++) (await keys.HaveSignedAsync("a.b.c", "RS256", $"key-{i}", CancellationToken.None)).Should().BeFalse();

        fetches.Should().Be(4);
    }

    [Fact]
    public async Task Each_preset_asks_what_AuthJs_asks_and_reads_the_same_profile()
    {
        await using var both = await Differential.StartAsync("presets");
        using var everyPreset = new AssertionScope();

        foreach (var id in both.Ids)
        {
            await both.ControlAsync($"play/{id}");
            var theirs = await both.AuthJsAsync(id);
            await both.ControlAsync($"play/{id}");
            var ours = await both.OursAsync(id);

            theirs.SignedIn.Should().NotBeNull("Auth.js must accept {0}: {1}", id, theirs.Error);
            ours.SignedIn.Should().Be(theirs.SignedIn, "of {0}: {1}", id, ours.Error);
            RequestsIn(ours).Should().Equal(RequestsIn(theirs), "of {0}", id);
            ChecksIn(theirs).Should().BeSubsetOf(ChecksIn(ours), "{0} must check no less than Auth.js does", id);
            ChecksIn(ours).Contains("code_verifier").Should().Be(ChecksIn(theirs).Contains("code_verifier"), "the token requests of {0} must agree", id);
            if (id is "azure-ad" or "microsoft-entra-id") ((string?)ours.Asked["discovery"]!["query"]!["appid"]).Should().Be(OAuthProviders.ClientId);
        }

        both.Ids.Should().BeEquivalentTo(OAuthPresets.Ids).And.HaveCountGreaterThanOrEqualTo(30);
    }

    /// <summary>One line for each thing that was asked, without the random values and the two servers' own origins.</summary>
    private static List<string> RequestsIn(Run run)
    {
        var (authorization, token, profile) = (run.Asked["authorization"]!, run.Asked["token"], run.Asked["profile"]);
        var parameters = authorization["query"]!.AsObject().Where(parameter => !Checks.Contains(parameter.Key) && $"{parameter.Value}" != "")
            .Select(parameter => $"{parameter.Key}={(parameter.Key == "redirect_uri" ? new Uri($"{parameter.Value}").AbsolutePath : parameter.Value)}");
        return
        [
            $"{authorization["place"]}", .. parameters.Order(), $"{token?["place"]}", $"{token?["method"]}", .. FieldsOf(token).Except(Checks),
            run.SignedIn?.Type == "oauth" ? profile!.ToJsonString() : "",
        ];
    }

    private static List<string> ChecksIn(Run run) =>
        [.. run.Asked["authorization"]!["query"]!.AsObject().Select(parameter => parameter.Key).Concat(FieldsOf(run.Asked["token"])).Intersect(Checks)];

    private static string[] FieldsOf(JsonNode? token) => token?["fields"].Deserialize<string[]>() ?? [];

    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
