using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

public static class AutomorphismsTests
{
    public static Test Tests =>
        Group(
            "Oracles/Automorphisms",
            Property(
                "agrees with brute force",
                Seeds,
                random =>
                {
                    var graph = random.Graph(1 + random.Below(6));
                    var all = BruteForce.Isomorphisms(graph, graph).ToList();
                    Assert.Equal(all.Count, Automorphisms.Count(graph));
                    Assert.Equal(BruteForce.IsArcTransitive(graph, all), Automorphisms.IsArcTransitive(graph));
                },
                count: 400
            ),
            Group(
                "named graphs",
                Has("Petersen", () => Petersen, 120, arcTransitive: true),
                Has("Shrikhande", () => Shrikhande, 192, arcTransitive: true),
                Has("rook", () => Rook, 1152, arcTransitive: true),
                Has("6-cube", () => Hypercube(6), 46080, arcTransitive: true),
                Has("pentagonal prism", () => GeneralisedPetersen(5, 1), 20, arcTransitive: false),
                Has("K(3, 4)", () => Bipartite(3, 4), 144, arcTransitive: false),
                Has("a point beside a triangle", () => Union(Complete(1), Complete(3)), 6, arcTransitive: true),
                Has("lookalike parts", () => Union(Rook, Shrikhande, Rook), 2 * 1152 * 1152 * 192, arcTransitive: false)
            ),
            Case("huge groups take little work", () =>
            {
                var factorial = Enumerable.Range(1, 100).Aggregate(BigInteger.One, (product, k) => product * k);
                Assert.Equal(factorial, Automorphisms.Count(Complete(100), new(200_000)));
                Assert.Equal(factorial, Automorphisms.Count(Circulant(100), new(200_000)));
                Assert.Equal(
                    factorial * BigInteger.Pow(10, 100),
                    Automorphisms.Count(Circulant(500, 100), new(5_000_000))
                );
            })
        );

    private static Test Has(string name, Func<OracleGraph> build, long count, bool arcTransitive) => Case(name, () =>
        {
            var graph = build();
            Assert.Equal(count, Automorphisms.Count(graph));
            Assert.Equal(arcTransitive, Automorphisms.IsArcTransitive(graph));
        });
}
