using System.Text.Json;
using System.Text.Json.Nodes;
using Referee.Checks.Solving;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Networks;
using Referee.Solving;
using static Referee.Checks.Networks.OracleAgreementTests;

namespace Referee.Checks.Kernel;

/// <summary>The rules for gossip and routing, at their limits and on mutated facts.</summary>
public static class TrafficRuleTests
{
    public static Test Tests => Group("Kernel/Traffic", Case("refuses detours that would take too long to follow", () =>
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
            }), Case("accepts nothing false from a mutated certificate", () => Assert.All(TrafficTests.Tiny.Skip(2), Mutate)));

    private static void Mutate(Network network)
    {
        var truth = TrafficTests.Measures.ToDictionary(
            measure => measure.Name,
            measure => TrafficBruteForce.Value(measure.Name, Oracle(network))
        );
        var weighted = CheckedFact.Of(
            "weighted_load",
            network,
            [
                ("minimal", true),
                ("weights", Enumerable.Repeat(1, network.Degree)),
                ("potentials", Search.Distances(network)),
            ],
            WorkBudget.Unlimited
        );
        var valid = TrafficTests
            .Measures.SelectMany(measure =>
                new Optimum(measure, network, SolverSettings.Default, WorkBudget.Unlimited).Settle().Facts
            )
            .Append(weighted)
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

    private static IReadOnlyList<Fact> Check(string rule, string fields, string graph) =>
        Fact.Check(
            JsonElement.Parse(
                $"{{'rule': '{rule}', 'graph': {{'family': 'circulant', {graph}}}, {fields}}}".Replace('\'', '"')
            )
        );
}
