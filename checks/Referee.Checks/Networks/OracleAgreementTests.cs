using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Checks.Networks;

/// <summary>Sets the library against the oracles, which build the same graphs from their definitions.</summary>
public static class OracleAgreementTests
{
    public static Test Tests =>
        Group("Networks/OracleAgreement", Case("every small graph has the oracle's edges and distances", () =>
            {
                foreach (var network in Samples.Networks(18, 9))
                {
                    var oracle = Oracle(network);
                    Assert.Equal(
                        Enumerable.Range(0, oracle.Order).SelectMany(oracle.Neighbours),
                        network.Vertices().SelectMany(network.Neighbours).Select(v => (int)v)
                    );
                    Assert.Equal(
                        oracle.Neighbours(oracle.Order - 1),
                        network.Vertices().Where(v => network.AreAdjacent(v, oracle.Order - 1)).Select(v => (int)v)
                    );
                    AssertSameDistances(network, oracle);
                }
            }), Case("larger graphs, whose frontiers outgrow their buffers, have the oracle's distances", () =>
            {
                var random = new SeededRandom(1);
                for (var round = 1; round <= 8; round++)
                {
                    var n = 10_000 + random.Below(10_000);
                    var (x, y) = (round * (1 + random.Below(100 / round)), -round * (120 / round));
                    Network[] networks =
                    [
                        Circulant.Of(n, [.. Enumerable.Range(0, round).Select(_ => 1L + random.Below(n - 1))]),
                        round % 2 == 0 ? LatticeNetwork.EisensteinJacobi(x, y) : LatticeNetwork.Gaussian(x, y),
                    ];
                    foreach (var network in networks)
                        AssertSameDistances(network, Oracle(network));
                }
            }), Case("the listed circulants are Frobenius by the definition and pairwise non-isomorphic", () =>
            {
                foreach (var n in new[] { 7, 49, 91, 133, 217 })
                {
                    var graphs = FrobeniusCirculant.AllOfOrder(n).Select(circulant => circulant.Graph).ToArray();
                    Assert.NotEmpty(graphs);
                    foreach (var graph in graphs)
                    {
                        Assert.True(FrobeniusProperty.IsFirstKindCirculant(n, graph.Jumps.Select(jump => (long)jump)));
                        Assert.Single(graphs, other => Isomorphism.Find(Oracle(graph), Oracle(other)) is not null);
                    }
                }
            }), Case("graphs can be isomorphic although no multiplier is found", () =>
            {
                var (first, second) = (Circulant.Of(16, [1, 2, 7]), Circulant.Of(16, [2, 3, 5]));
                Assert.Null(Multipliers.FindIsomorphism(first, second));
                Assert.NotNull(Isomorphism.Find(Oracle(first), Oracle(second)));
            }));

    internal static OracleGraph Oracle(Network network) =>
        network switch
        {
            LatticeNetwork { Family: LatticeFamily.Gaussian, Generator: var (a, b) } => OracleGraph.Gaussian(
                (long)a,
                (long)b
            ),
            LatticeNetwork { Generator: var (c, d) } => OracleGraph.EisensteinJacobi((long)c, (long)d),
            _ => OracleGraph.Circulant((int)network.Order, ((Circulant)network).Jumps.Select(jump => (long)jump)),
        };

    internal static void AssertSameDistances(Network network, OracleGraph oracle)
    {
        var expected = Distances.From(oracle, 0);
        var reached = expected.Where(distance => distance >= 0).ToArray();
        var found = Search.Distribution(network);
        Assert.Equal(expected, Search.Distances(network));
        Assert.Equal(reached.Order().CountBy(distance => distance).Select(sphere => (long)sphere.Value), found.Spheres);
        Assert.Equal(
            (reached.Length, reached.Max(), reached.Sum()),
            (found.Reached, found.Eccentricity, found.DistanceSum)
        );
        Assert.Equal(reached.Length == oracle.Order, found.IsConnected);
        Assert.Equal(found.IsConnected, network.IsConnected);
    }
}
