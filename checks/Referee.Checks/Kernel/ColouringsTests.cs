using System.Text.Json;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Networks;
using Referee.Solving;
using Referee.Solving.Sat;

namespace Referee.Checks.Kernel;

/// <summary>The rules for colourings and independent sets, at their limits and on mutated facts.</summary>
public static class ColouringsTests
{
    public static Test Tests =>
        Group(
            "Kernel/Colourings",
            Refuses(
                "a sweep that is too long",
                "sweep",
                $"'order': {Json(Enumerable.Range(0, 100))}, 'layer': 100, 'bound': 50",
                "too long",
                Circulant.Of(100, [50])
            ),
            Case("accepts nothing false among mutated facts", AcceptsNothingFalse)
        );

    private static void AcceptsNothingFalse()
    {
        var random = new SeededRandom(7);
        List<(string Rule, bool Accepted)> outcomes = [];
        for (var round = 0; round < 1_500; round++)
        {
            var n = 4 + random.Below(13);
            var network = Circulant.Of(n, [1 + random.Below(n - 1), 1 + random.Below(n - 1), 1 + random.Below(n - 1)]);
            var plain = new PlainColouring(network);
            var (alpha, chi, turn) = (plain.IndependenceNumber, plain.ChromaticNumber, 1 + random.Below(n - 1));
            int[] order = [.. Enumerable.Range(0, n).OrderBy(v => v * turn % n)];
            var layer = random.Below(3) == 0 ? 1 + random.Below(n) : order.Count(v => v * turn % n == 0);
            if (random.Below(2) == 0)
                order.AsSpan(random.Below(n - 1), 2).Reverse();
            var few = Json(order.Take(1 + random.Below(4)));
            (string Rule, string Fields)[] facts =
            [
                ("sweep", $"'order': {Json(order)}, 'layer': {layer}, 'bound': {alpha - random.Below(2)}"),
                ("colouring", $"'colours': {Json(order.Select(v => v % (chi - round % 2)))}"),
                ("clique", $"'vertices': {few}"),
                ("independent_set", $"'vertices': {few}"),
                (
                    "uncolourable",
                    $"'k': {chi - random.Below(2)}, 'clique': {(round % 2 == 0 ? "[0, 1]" : few)}, 'proof': {(chi <= 4 ? Refutation(network, chi - 1) : "''")}"
                ),
            ];
            foreach (var (rule, fields) in facts)
            {
                IReadOnlyList<Fact> accepted = [];
                try
                {
                    accepted = Check(network, rule, fields);
                }
                catch (RejectedException)
                {
                    // Most mutations end here.
                }
                outcomes.Add((rule, accepted.Count > 0));
                Assert.All(accepted, fact =>
                    Assert.InRange(fact.Subject.StartsWith('c') ? chi : alpha, fact.Lower ?? 0, fact.Upper ?? n)
                );
            }
        }
        Assert.Equal(10, outcomes.CountBy(outcome => outcome).Count(kind => kind.Value >= 20));
    }

    private static string Refutation(Circulant network, int k)
    {
        var formula = Colourings.Colourable(network.InKernel(), k, [0, (int)network.Jumps[0]]);
        return Json(SatSolver.Solve(formula, backend: default, WorkBudget.Unlimited).Lrat);
    }

    private static string Json(object value) => JsonSerializer.Serialize(value);

    private static IReadOnlyList<Fact> Check(Network network, string rule, string fields) =>
        Fact.Check(
            JsonElement.Parse($"{{'rule': '{rule}', 'graph': {network.Described()}, {fields}}}".Replace('\'', '"'))
        );

    private static Test Refuses(string name, string rule, string fields, string reason, Network network) =>
        Case($"refuses {name}", () =>
            Assert.Contains(reason, Assert.Throws<RejectedException>(() => Check(network, rule, fields)).Message)
        );
}
