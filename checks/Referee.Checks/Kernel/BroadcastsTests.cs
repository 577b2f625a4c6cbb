using System.Text.Json;
using System.Text.Json.Nodes;
using Referee.Checks.Solving;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Networks;
using Referee.Solving;
using Referee.Solving.Broadcasting;

namespace Referee.Checks.Kernel;

/// <summary>The rules for broadcasts, on the solver's facts with their numbers moved.</summary>
public static class BroadcastsTests
{
    public static Test Tests =>
        Case("Kernel/Broadcasts/no mutated certificate establishes anything false", NothingFalseIsAccepted);

    private static void NothingFalseIsAccepted()
    {
        var random = new SeededRandom(1);
        var (accepted, rejected) = (0, 0);
        foreach (var network in BroadcastTimeTests.SmallNetworks(9).Append(BroadcastTimeTests.BeyondCounting))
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

    private static Fact Check(string json) => Assert.Single(Fact.Check(JsonElement.Parse(json)));

    private static Bounds Settled(Network network) =>
        new Optimum(new BroadcastTime(), network, SolverSettings.Default, WorkBudget.Unlimited).Settle();

    private static CheckedFact Asked(Network network, (int, int, int)[] windows) =>
        BroadcastQuery.Fits(network, windows, SatBackend.Builtin, WorkBudget.Unlimited);
}
