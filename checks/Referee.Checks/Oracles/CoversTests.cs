using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

public static class CoversTests
{
    public static Test Tests =>
        Group(
            "Oracles/Covers",
            Property(
                "finds the base of a random lift",
                Seeds,
                random =>
                {
                    var graph = random.Graph(1 + random.Below(7));
                    var lift = random.Relabelled(random.Lift(graph, 1 + random.Below(4)));
                    Assert.True(BruteForce.IsCover(lift, graph, Covers.Find(lift, graph)));
                },
                count: 400
            ),
            Case("agrees with brute force on circulants", () =>
            {
                foreach (
                    var (n, m) in new[]
                    {
                        (4, 2),
                        (6, 3),
                        (7, 3),
                        (8, 4),
                        (9, 3),
                        (10, 5),
                        (12, 4),
                        (12, 6),
                        (14, 7),
                        (15, 5),
                    }
                )
                foreach (var g in Circulants(n).Where(g => n < 8 || !Distances.From(g, 0).Contains(-1)))
                foreach (var h in Circulants(m).Where(h => h.EdgeCount * n == g.EdgeCount * m))
                    Assert.Equal(BruteForce.HasCover(g, h), Covers.Find(g, h) is not null);
            }),
            Property(
                "checks a map as the definition does",
                Seeds,
                random =>
                {
                    var h = random.Graph(1 + random.Below(3));
                    var g = random.Below(2) == 0 ? random.Lift(h, 2) : random.Graph(4);
                    var maps = BruteForce.Maps(g, h).ToList();
                    Assert.All(maps, map => Assert.Equal(BruteForce.IsCover(g, h, map), Covers.IsCover(g, h, map)));
                    Assert.Equal(maps.Exists(map => BruteForce.IsCover(g, h, map)), Covers.Find(g, h) is not null);
                },
                count: 100
            ),
            Case("the dodecahedron covers Petersen's graph, and the prism does not", () =>
            {
                Assert.NotNull(Covers.Find(GeneralisedPetersen(10, 2), Petersen));
                Assert.Null(Covers.Find(GeneralisedPetersen(10, 1), Petersen));
            }),
            Case("of two EJ graphs of order 364, only the multiple covers one of order 91", () =>
            {
                var (multiple, other) = (OracleGraph.EisensteinJacobi(18, 2), OracleGraph.EisensteinJacobi(12, 10));
                Assert.NotNull(Covers.Find(multiple, OracleGraph.EisensteinJacobi(9, 1), new(500_000)));
                Assert.Null(Covers.Find(other, OracleGraph.EisensteinJacobi(9, 1), new(500_000)));
            }),
            Case("a complete target does not multiply the work", () =>
                Assert.Null(Covers.Find(Circulant(490, 1, 9, 50), Complete(7), new(3_000_000)))
            ),
            Case("components are matched, not taken greedily", () =>
            {
                Assert.NotNull(Covers.Find(Cycles(12, 9), Cycles(3, 4)));
                Assert.NotNull(Covers.Find(Cycles(12, 9, 8), Cycles(3, 4)));
                Assert.Null(Covers.Find(Cycles(12, 9, 5), Cycles(3, 4)));
                Assert.Null(Covers.Find(Cycles(6, 9), Cycles(3, 4)));
                Assert.Null(Covers.Find(Cycles(12), Cycles(3, 4)));
            }),
            Case("a long cycle needs no call stack", () => Assert.NotNull(Covers.Find(Cycles(60_000), Cycles(3))))
        );

    private static OracleGraph Cycles(params int[] lengths) =>
        Union([.. lengths.Select(length => Circulant(length, 1))]);
}
