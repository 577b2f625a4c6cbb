using System.Text.Json;
using System.Text.Json.Nodes;
using Referee.Checks.Solving;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Networks;
using Referee.Solving;
using static Referee.Checks.Networks.OracleAgreementTests;

namespace Referee.Checks.Kernel;

/// <summary>The rules for gossip and routing: what they accept, and each way to be wrong.</summary>
public static class TrafficRuleTests
{
    // In the square, step 0 adds 1 and step 1 subtracts it.
    private const string Square = "'order': 4, 'jumps': [1]";
    private const string Tree = "'arrivals': [0, 0, 0, 1]";
    private const string Prism = "'order': 6, 'jumps': [2, 3]";

    public static Test Tests =>
        Group(
            "Kernel/Traffic",
            Accepts("a gossip", "gossip", $"{Tree}, 'times': [0, 1, 3, 1]", "<= 3", ">= 2"),
            Accepts("a tree", "routing", Detours(""), "<= 4", "<= 3", "<= 4", "<= 3", ">= 4", ">= 2", ">= 4", ">= 2"),
            Accepts(
                "detours of some sources",
                "routing",
                Detours("{'sources': [1, 3], 'words': [[1, 1]]}"),
                "<= 4",
                "<= 2",
                "<= 4",
                "<= 2",
                ">= 4",
                ">= 2",
                ">= 4",
                ">= 2"
            ),
            Accepts(
                "a long detour, but not as a minimal routing",
                "routing",
                Detours("{'sources': [0, 1, 2, 3], 'words': [[1, 1, 1]]}"),
                "<= 6",
                "<= 4",
                ">= 4",
                ">= 2",
                ">= 4",
                ">= 2"
            ),
            Accepts("weights", "weighted_load", Weights("3, 3", "0, 3, 6, 3"), ">= 4", ">= 2", ">= 4", ">= 2"),
            Case("keeps a bound by shortest paths to the minimal indices", () =>
            {
                const string Fields = "'weights': [0, 1, 1, 0], 'potentials': [0, 0, 1, 1, 1, 1, 0]";
                const string Graph = "'order': 7, 'jumps': [1, 2]";
                Assert.All(Check("weighted_load", $"{Fields}, 'minimal': true", Graph), fact =>
                    Assert.StartsWith("minimal_", fact.Subject)
                );
                Assert.Throws<RejectedException>(() => Check("weighted_load", $"{Fields}, 'minimal': false", Graph));
            }),
            Refuses("too few arrivals", "gossip", "'arrivals': [0, 0], 'times': [0, 1, 2, 1]", "needs an arrival"),
            Refuses(
                "a step that the graph lacks",
                "gossip",
                "'arrivals': [0, 0, 2, 1], 'times': [0, 1, 2, 1]",
                "malformed"
            ),
            Refuses("too few times", "gossip", $"{Tree}, 'times': [0, 1, 2]", "out of range"),
            Refuses("a start before time 0", "gossip", $"{Tree}, 'times': [-1, 0, 1, 0]", "out of range"),
            Refuses("a time past the order", "gossip", $"{Tree}, 'times': [0, 1, 2000000000, 1]", "out of range"),
            Refuses("a message sent early", "gossip", $"{Tree}, 'times': [0, 1, 1, 1]", "before it has arrived"),
            Refuses(
                "a shared arc",
                "gossip",
                "'arrivals': [0, 1, 0, 1, 2, 1], 'times': [0, 2, 1, 1, 1, 2]",
                "share an arc",
                Prism
            ),
            Refuses("a cycle of arrivals", "routing", "'arrivals': [0, 1, 0, 1], 'detours': []", "form a cycle"),
            Refuses(
                "a source outside the graph",
                "routing",
                Detours("{'sources': [4], 'words': []}"),
                "wrong or repeated"
            ),
            Refuses(
                "a source in two groups",
                "routing",
                Detours("{'sources': [1], 'words': []}, {'sources': [1], 'words': []}"),
                "wrong or repeated"
            ),
            Refuses(
                "a closed detour",
                "routing",
                Detours("{'sources': [1], 'words': [[0, 1]]}"),
                "returns to its source"
            ),
            Refuses(
                "two detours to one end",
                "routing",
                Detours("{'sources': [1], 'words': [[0, 0], [1, 1]]}"),
                "where another does"
            ),
            Case("refuses detours that would take too long to follow", () =>
            {
                static string List(IEnumerable<int> items) => $"[{string.Join(',', items)}]";
                var (zeros, sources) = (List(new int[30_000]), List(Enumerable.Range(0, 20_000)));
                var fields = $"'arrivals': {zeros}, 'detours': [{{'sources': {sources}, 'words': [[1]]}}]";
                Assert.Contains(
                    "too long",
                    Assert
                        .Throws<RejectedException>(() => Check("routing", fields, "'order': 30000, 'jumps': [1]"))
                        .Message
                );
            }),
            Refuses(
                "too many arcs",
                "routing",
                Detours(""),
                "too many arcs",
                "'order': 10000000, 'jumps': [1, 2, 3, 4]"
            ),
            Refuses(
                "a negative weight",
                "weighted_load",
                Weights("1, -1, 1", "0, 0, 0, 0, 0, 0"),
                "negative or all 0",
                Prism
            ),
            Refuses("no weight", "weighted_load", Weights("0, 0", "0, 0, 0, 0"), "negative or all 0"),
            Refuses("lopsided weights", "weighted_load", Weights("1, 2", "0, 1, 2, 2"), "weigh the same"),
            Refuses("a raised source", "weighted_load", Weights("1, 1", "1, 2, 3, 2"), "start from 0"),
            Refuses("a spare potential", "weighted_load", Weights("1, 1", "0, 1, 2, 1, 9"), "cover the vertices"),
            Refuses("a steep potential", "weighted_load", Weights("1, 1", "0, 1, 2, 3"), "more than its weight"),
            Refuses(
                "a disconnected graph",
                "weighted_load",
                Weights("1", "0, 9, 1, 9"),
                "not connected",
                "'order': 4, 'jumps': [2]"
            ),
            Case("accepts nothing false from a mutated certificate", () =>
                Assert.All(TrafficTests.Tiny.Skip(2), Mutate)
            )
        );

    private static void Mutate(Network network)
    {
        var truth = TrafficTests.Measures.ToDictionary(
            measure => measure.Name,
            measure => TrafficBruteForce.Value(measure.Name, Oracle(network))
        );
        var weighted = new
        {
            rule = "weighted_load",
            graph = network.Described(),
            minimal = true,
            weights = Enumerable.Repeat(1, network.Degree),
            potentials = Search.Distances(network),
        };
        var valid = TrafficTests
            .Measures.SelectMany(measure =>
                new Optimum(measure, network, SolverSettings.Default, WorkBudget.Unlimited).Settle().Facts
            )
            .Append(CheckedFact.Of(weighted, WorkBudget.Unlimited))
            .ToList();
        var (random, accepted) = (new SeededRandom(1), 0);
        for (var trial = 0; trial < 400; trial++)
        {
            var json = JsonSerializer.SerializeToNode(valid[random.Below(valid.Count)].Json);
            for (var changes = 1 + random.Below(2); changes > 0; changes--)
            {
                var numbers = Numbers(json).ToList();
                var number = numbers[random.Below(numbers.Count)];
                number.ReplaceWith(number.GetValue<int>() + 2 * random.Below(2) - 1);
            }
            try
            {
                foreach (var fact in Fact.Check(JsonSerializer.SerializeToElement(json)))
                    Assert.InRange(truth[fact.Subject.Split('(')[0]], fact.Lower ?? 0, fact.Upper ?? long.MaxValue);
                accepted++;
            }
            catch (RejectedException)
            {
                // Most mutants end here.
            }
        }
        Assert.InRange(accepted, 1, 399);
    }

    private static IEnumerable<JsonNode> Numbers(JsonNode node) =>
        node switch
        {
            JsonObject fields => fields.Where(field => field.Key != "graph").SelectMany(field => Numbers(field.Value)),
            JsonArray items => items.SelectMany(Numbers),
            _ => node.GetValueKind() == JsonValueKind.Number ? [node] : [],
        };

    private static string Detours(string groups) => $"{Tree}, 'detours': [{groups}]";

    private static string Weights(string weights, string potentials) =>
        $"'minimal': false, 'weights': [{weights}], 'potentials': [{potentials}]";

    private static IReadOnlyList<Fact> Check(string rule, string fields, string graph) =>
        Fact.Check(
            JsonElement.Parse(
                $"{{'rule': '{rule}', 'graph': {{'family': 'circulant', {graph}}}, {fields}}}".Replace('\'', '"')
            )
        );

    private static Test Accepts(string what, string rule, string fields, params string[] bounds) =>
        Case($"accepts {what}", () =>
            Assert.Equal(
                bounds,
                Check(rule, fields, Square).Select(fact => fact.Upper is { } most ? $"<= {most}" : $">= {fact.Lower}")
            )
        );

    private static Test Refuses(string what, string rule, string fields, string reason, string graph = Square) =>
        Case($"refuses {what}", () =>
            Assert.Contains(reason, Assert.Throws<RejectedException>(() => Check(rule, fields, graph)).Message)
        );
}
