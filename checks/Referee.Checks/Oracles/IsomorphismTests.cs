using Referee.Foundation;
using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

public static class IsomorphismTests
{
    public static Test Tests =>
        Group(
            "Oracles/Isomorphism",
            Property(
                "agrees with brute force",
                Seeds,
                random =>
                {
                    var n = 1 + random.Below(6);
                    var (g, h, map) = (random.Graph(n), random.Graph(n), random.Shuffled(n));
                    var all = BruteForce.Isomorphisms(g, h).ToList();
                    Assert.Equal(all.Count > 0, Isomorphism.Find(g, h) is not null);
                    Assert.Equal(all.Exists(other => other.SequenceEqual(map)), Isomorphism.IsIsomorphism(g, h, map));
                },
                count: 1000
            ),
            Property("undoes a relabelling of a regular graph", Seeds, random =>
            {
                var graph = random.Lift(
                    Circulant(8 + random.Below(12), 1 + random.Below(7), 1 + random.Below(7)),
                    1 + random.Below(4)
                );
                var copy = random.Relabelled(graph);
                Assert.True(BruteForce.IsCover(graph, copy, Isomorphism.Find(graph, copy)));
            }),
            Case("finds an isomorphism that no multiplier gives", () =>
                Assert.NotNull(Isomorphism.Find(Circulant(16, 1, 2, 7), Circulant(16, 2, 3, 5)))
            ),
            Case("counts the circulants of A049287", () =>
                Assert.Equal(
                    Oeis.Terms("A049287")[..17],
                    Enumerable.Range(1, 17).Select(n => (BigInteger)Classes(Circulants(n)).Distinct().Count())
                )
            ),
            Case("rejects what is not a bijection", () => Assert.All<int[]>(
                    [
                        [0, 0, 1],
                        [0, 1],
                        [0, 1, 3],
                        [0, 1, -1],
                    ],
                    map => Assert.False(Isomorphism.IsIsomorphism(Circulant(3), Circulant(3), map))
                )),
            Case("a deep search needs no call stack", () =>
                Assert.NotNull(Isomorphism.Find(Circulant(50_000), Circulant(50_000)))
            ),
            Case("gives up when the budget runs out", () =>
                Assert.Throws<BudgetExceededException>(() => Isomorphism.Find(Rook, Shrikhande, new(200)))
            ),
            Separates("Shrikhande's graph from the rook's", 10_000, () => (Shrikhande, Rook)),
            Separates("two EJ graphs of order 481", 150_000, () =>
                (OracleGraph.EisensteinJacobi(19, 5), OracleGraph.EisensteinJacobi(16, 9))
            ),
            Separates("disconnected circulants", 300_000, () =>
                (Circulant(500, 10, 40, 90), Circulant(500, 10, 40, 110))
            ),
            Separates("lexicographic products", 2_000_000, () =>
                (
                    Lexicographic(Circulant(25, 1, 4), Circulant(10, 1)),
                    Lexicographic(Circulant(25, 1, 7), Circulant(10, 1))
                )
            ),
            Separates("unions that differ in one part", 20_000_000, () =>
                (
                    Union([.. Enumerable.Repeat(Shrikhande, 5), .. Enumerable.Repeat(Rook, 5)]),
                    Union([.. Enumerable.Repeat(Shrikhande, 6), .. Enumerable.Repeat(Rook, 4)])
                )
            )
        );

    /// <summary>For each graph, the number of its isomorphism class in order of first appearance.</summary>
    internal static IEnumerable<int> Classes(IEnumerable<OracleGraph> graphs)
    {
        var representatives = new List<OracleGraph>();
        foreach (var graph in graphs)
        {
            var known = representatives.FindIndex(other => Isomorphism.Find(graph, other) is not null);
            yield return known < 0 ? representatives.Count : known;
            if (known < 0)
                representatives.Add(graph);
        }
    }

    // The budget fails the test if pruning is lost.
    private static Test Separates(string name, long work, Func<(OracleGraph, OracleGraph)> pair) =>
        Case($"separates {name}", () =>
        {
            var (g, h) = pair();
            var copy = new SeededRandom(1).Relabelled(g);
            Assert.Null(Isomorphism.Find(copy, h, new(work)));
            Assert.Null(Isomorphism.Find(h, copy, new(work)));
            Assert.NotNull(Isomorphism.Find(g, copy, new(work)));
        });
}
