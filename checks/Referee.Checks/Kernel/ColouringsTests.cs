using System.Text.Json;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Networks;
using Referee.Solving;
using Referee.Solving.Sat;

namespace Referee.Checks.Kernel;

/// <summary>The rules for colourings and independent sets: what they accept, and each way to be wrong.</summary>
public static class ColouringsTests
{
    private static readonly Circulant Pentagon = Circulant.Of(5, [1]);

    public static Test Tests =>
        Group(
            "Kernel/Colourings",
            Accepts("colouring", "'colours': [0, 7, 0, 7, -1]", "chromatic_number(Circulant(5, [1])) <= 3"),
            Accepts("independent_set", "'vertices': [0, 2, 2]", "independence_number(Circulant(5, [1])) >= 2"),
            Accepts("clique", "'vertices': [4, 0]", "independence_number(Circulant(5, [1])) <= 2"),
            Accepts(
                "sweep",
                "'order': [0, 2, 4, 1, 3], 'layer': 1, 'bound': 2",
                "chromatic_number(Circulant(5, [1])) >= 3"
            ),
            Case("accepts a refutation of two colours", () =>
                Assert.Equal(
                    3,
                    Check(Pentagon, "uncolourable", $"'k': 2, 'clique': [0, 1], 'proof': {Refutation(Pentagon, 2)}")[
                        0
                    ].Lower
                )
            ),
            Case("refuses the refutation of another formula", () =>
                Assert.Throws<RejectedException>(() =>
                    Check(Pentagon, "uncolourable", $"'k': 3, 'clique': [0, 1], 'proof': {Refutation(Pentagon, 2)}")
                )
            ),
            Refuses("a short colouring", "colouring", "'colours': [0, 1]", "one colour for each vertex"),
            Refuses("an edge of one colour", "colouring", "'colours': [0, 1, 0, 1, 0]", "an edge has one colour"),
            Refuses("a stray vertex in a set", "independent_set", "'vertices': [0, 2, 5]", "not in the graph"),
            Refuses("an edge in a set", "independent_set", "'vertices': [0, 2, 4]", "an edge is inside"),
            Refuses("an empty clique", "clique", "'vertices': []", "distinct vertices"),
            Refuses("a repeat in a clique", "clique", "'vertices': [0, 1, 1]", "distinct vertices"),
            Refuses("a stray vertex in a clique", "clique", "'vertices': [0, 1, 6]", "distinct vertices"),
            Refuses("a gap in a clique", "clique", "'vertices': [0, 1, 2]", "lacks an edge"),
            Refuses(
                "precolouring what is no clique",
                "uncolourable",
                "'k': 3, 'clique': [0, 2], 'proof': ''",
                "lacks an edge"
            ),
            Refuses("no colours", "uncolourable", "'k': 0, 'clique': [0], 'proof': ''", "out of range"),
            Refuses("a huge formula", "uncolourable", "'k': 2000000000, 'clique': [0], 'proof': ''", "out of range"),
            Refuses(
                "a sweep that skips a vertex",
                "sweep",
                "'order': [0, 1, 2, 3, 3], 'layer': 1, 'bound': 2",
                "occur once"
            ),
            Refuses("uneven layers", "sweep", "'order': [0, 1, 2, 3, 4], 'layer': 2, 'bound': 2", "must divide"),
            Refuses(
                "layers that do not rotate",
                "sweep",
                "'order': [0, 1, 3, 2, 4], 'layer': 1, 'bound': 2",
                "do not rotate"
            ),
            Refuses(
                "a bound that is too low",
                "sweep",
                "'order': [0, 1, 2, 3, 4], 'layer': 1, 'bound': 1",
                "a larger independent set"
            ),
            Refuses(
                "a sweep that is too wide",
                "sweep",
                $"'order': {Json(Enumerable.Range(0, 200))}, 'layer': 1, 'bound': 9",
                "too wide",
                Circulant.Of(200, [.. Enumerable.Range(1, 70).Select(jump => (long)jump)])
            ),
            Refuses(
                "too many edges",
                "clique",
                "'vertices': [0]",
                "too many edges",
                Circulant.Of(10_000_000, [1, 2, 3, 4, 5, 6])
            ),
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

    private static Test Accepts(string rule, string fields, string sentence) =>
        Case($"accepts a valid {rule}", () =>
            Assert.Contains(sentence, Check(Pentagon, rule, fields).Select(fact => fact.Sentence.Split(':')[0]))
        );

    private static Test Refuses(string name, string rule, string fields, string reason, Network network = null) =>
        Case($"refuses {name}", () =>
            Assert.Contains(
                reason,
                Assert.Throws<RejectedException>(() => Check(network ?? Pentagon, rule, fields)).Message
            )
        );
}
