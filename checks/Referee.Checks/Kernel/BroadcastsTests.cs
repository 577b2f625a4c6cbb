using System.Text.Json;
using System.Text.Json.Nodes;
using Referee.Checks.Solving;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Networks;
using Referee.Solving;
using Referee.Solving.Broadcasting;

namespace Referee.Checks.Kernel;

public static class BroadcastsTests
{
    private const string Pentagon = """ "graph": {"family": "circulant", "order": 5, "jumps": [1]} """;
    private const string Calls = """ "time": [0, 1, 2, 3, 2], "from": [0, 0, 1, 2, 0] """;
    private const string Scheme = $$"""{"rule": "broadcast", {{Pentagon}}, "steps": 3, {{Calls}} }""";
    private const string Counting = $$"""{"rule": "broadcast_counting", {{Pentagon}}, "steps": 2, "distance": 2}""";
    private const string Fit =
        $$"""{"rule": "broadcast_fits", {{Pentagon}}, "fits": true, "windows": [{"vertex": 2, "earliest": 1, "latest": 2}], {{Calls}} }""";

    private static readonly Network Refuted = BroadcastTimeTests.BeyondCounting;

    private static string Refutation => Settled(Refuted).LowerFact.Json.GetRawText();

    private static string Misfit => Asked(Circulant.Of(5, [1]), [(1, 1, 1), (4, 1, 1)]).Json.GetRawText();

    public static Test Tests => Group("Kernel/Broadcasts", Case("each rule states what it establishes", () =>
            {
                Assert.StartsWith("broadcast_time(Circulant(5, [1])) <= 3:", Check(Scheme).Sentence);
                Assert.StartsWith("broadcast_time(Circulant(5, [1])) >= 3:", Check(Counting).Sentence);
                Assert.StartsWith(
                    "broadcast_time(Circulant(14, [1, 2])) >= 5: the formula",
                    Check(Refutation).Sentence
                );
                Assert.StartsWith("broadcast_fits(Circulant(5, [1]), [(2, 1, 2)]):", Check(Fit).Sentence);
                Assert.StartsWith(
                    "not broadcast_fits(Circulant(5, [1]), [(1, 1, 1), (4, 1, 1)]):",
                    Check(Misfit).Sentence
                );
            }), Rejects("a call after the last step", () => Scheme, "steps", "2", "not informed by step 2"), Rejects("a vertex left out", () => Scheme, "time", "[0, 1, 2, -1, 2]", "not informed by step 3"), Rejects("too few times", () => Scheme, "time", "[0, 1, 2, 3]", "each vertex needs a time"), Rejects("too few callers", () => Scheme, "from", "[0, 0, 1]", "malformed"), Rejects("a source that is late", () => Scheme, "time", "[1, 2, 3, 4, 3]", "vertex 0 the time 0"), Rejects("a second source", () => Scheme, "time", "[0, 0, 1, 2, 1]", "not yet informed"), Rejects("a call along no edge", () => Scheme, "from", "[0, 0, 1, 1, 0]", "no edge"), Rejects("a call in the step of its receipt", () => Scheme, "time", "[0, 1, 2, 2, 2]", "not yet informed"), Rejects("a caller that is never informed", () => Fit, "time", "[0, -1, 2, 3, 2]", "not yet informed"), Rejects("two calls at once", () => Scheme, "time", "[0, 1, 2, 3, 1]", "calls twice"), Rejects("a count that allows the steps", () => Counting, "steps", "3", "the count allows"), Rejects("a distance beyond the diameter", () => Counting, "distance", "3", "the count allows"), Rejects("a refutation of fewer steps", () => Refutation, "steps", "5", "broadcast_refutation:"), Rejects("a refutation for other vertices", () => Refutation, "targets", "[1]", "broadcast_refutation:"), Rejects("a target that is no vertex", () => Refutation, "targets", "[14]", "does not exist"), Rejects("a formula past the limit", () => Refutation, "steps", "2000000000", "too large"), Rejects("a symmetry that moves 0", () => Refutation, "symmetries", Map(v => v + 1), "no symmetry"), Rejects("a symmetry that breaks edges", () => Refutation, "symmetries", Map(v => 3 * v), "no symmetry"), Rejects("a symmetry that is too short", () => Refutation, "symmetries", "[[0, 1]]", "no symmetry"), Rejects("a vertex informed too early", () => Fit, "windows", Window(2, 3, 3), "misses its window"), Rejects("a vertex informed too late", () => Fit, "windows", Window(3, 0, 2), "misses its window"), Rejects("a listed vertex left out", () => With(Fit, "time", "[0, 1, 2, -1, 2]"), "windows", Window(3, -5, 5), "misses its window"), Rejects("a refutation of other windows", () => Misfit, "windows", Window(1, 1, 1), "broadcast_fits:"), Rejects("a fit in a disconnected graph", () => """{"rule": "broadcast_fits", "fits": true, "windows": [], "time": [0, -1, -1, -1], "from": []}""", "graph", """{"family": "circulant", "order": 4, "jumps": [2]}""", "not connected"), Case("no mutated certificate establishes anything false", NothingFalseIsAccepted));

    private static void NothingFalseIsAccepted()
    {
        var random = new SeededRandom(1);
        var (accepted, rejected) = (0, 0);
        foreach (var network in BroadcastTimeTests.SmallNetworks(9).Append(Refuted))
        {
            var time = ExhaustiveBroadcast.Time(network);
            foreach (
                var valid in Settled(network)
                    .Facts.Append(Asked(network, BroadcastTimeTests.RandomWindows(network, random)))
            )
                for (var trial = 0; trial < 25; trial++)
                {
                    var json = Mutated(valid.Json, random);
                    try
                    {
                        var fact = Check(json.ToJsonString());
                        var truth =
                            json["windows"] is not JsonArray windows ? time
                            : ExhaustiveBroadcast.Fits(
                                network,
                                [.. windows.Select(w => ((int)w["vertex"], (int)w["earliest"], (int)w["latest"]))]
                            )
                                ? 1
                            : 0;
                        Assert.InRange(truth, fact.Lower ?? 0, fact.Upper ?? long.MaxValue);
                        accepted++;
                    }
                    catch (RejectedException)
                    {
                        rejected++;
                    }
                }
        }
        Assert.True(accepted > 100 && rejected > 100);
    }

    // Moves one or two numbers outside the graph by up to 2, and often the number of steps.
    private static JsonNode Mutated(JsonElement valid, SeededRandom random)
    {
        var json = JsonNode.Parse(valid.GetRawText());
        for (var changes = 1 + random.Below(2); changes > 0; changes--)
        {
            var numbers = json.AsObject()
                .Where(field => field.Key != "graph")
                .SelectMany(field => Numbers(field.Value))
                .ToArray();
            var number =
                json["steps"] is { } steps && random.Below(3) == 0 ? steps : numbers[random.Below(numbers.Length)];
            number.ReplaceWith((int)number + random.Below(5) - 2);
        }
        return json;
    }

    private static IEnumerable<JsonNode> Numbers(JsonNode node) =>
        node switch
        {
            JsonArray items => items.SelectMany(Numbers),
            JsonObject fields => fields.SelectMany(field => Numbers(field.Value)),
            _ => node.GetValueKind() == JsonValueKind.Number ? [node] : [],
        };

    private static Test Rejects(string name, Func<string> valid, string field, string value, string reason) =>
        Case($"rejects {name}", () =>
            Assert.Contains(reason, Assert.Throws<RejectedException>(() => Check(With(valid(), field, value))).Message)
        );

    private static string With(string json, string field, string value)
    {
        var changed = JsonNode.Parse(json);
        changed[field] = JsonNode.Parse(value);
        return changed.ToJsonString();
    }

    private static string Map(Func<int, int> image) =>
        JsonSerializer.Serialize(
            new[] { Enumerable.Range(0, (int)Refuted.Order).Select(v => image(v) % (int)Refuted.Order) }
        );

    private static string Window(int vertex, int earliest, int latest) =>
        JsonSerializer.Serialize(
            new[]
            {
                new
                {
                    vertex,
                    earliest,
                    latest,
                },
            }
        );

    private static Fact Check(string json) => Assert.Single(Fact.Check(JsonElement.Parse(json)));

    private static Bounds Settled(Network network) =>
        new Optimum(new BroadcastTime(), network, SolverSettings.Default, WorkBudget.Unlimited).Settle();

    private static CheckedFact Asked(Network network, (int, int, int)[] windows) =>
        BroadcastQuery.Fits(network, windows, SatBackend.Builtin, WorkBudget.Unlimited);
}
