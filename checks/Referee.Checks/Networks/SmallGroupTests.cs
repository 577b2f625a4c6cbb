using Referee.Foundation;
using Referee.Networks;

namespace Referee.Checks.Networks;

public static class SmallGroupTests
{
    public static Test Tests =>
        Group("Networks/SmallGroup", Case("agrees with the network on every pair of vertices", () =>
            {
                foreach (var network in Samples.Networks(8, 4))
                    AssertAgrees(network, [.. Enumerable.Range(0, (int)network.Order)]);
            }), Case("does not overflow at the limit, and refuses one past it", () =>
            {
                foreach (
                    var network in new Network[]
                    {
                        Circulant.Of(Limits.SearchOrder, [1]),
                        LatticeNetwork.Gaussian(30_000, 10_000),
                        LatticeNetwork.EisensteinJacobi(31_620, 2),
                    }
                )
                    AssertAgrees(
                        network,
                        [0, 1, (int)network.Order / 2, (int)network.Order - 2, (int)network.Order - 1]
                    );
                Assert.Throws<BudgetExceededException>(() => Circulant.Of(Limits.SearchOrder + 1, [1]).Arithmetic);
            }));

    private static void AssertAgrees(Network network, int[] vertices)
    {
        var group = network.Arithmetic;
        Assert.Equal(network.ConnectionSet, Samples.Big([.. group.Steps]));
        int[] coordinates = [int.MinValue, -7, -1, 0, 1, 5, int.MaxValue];
        if (network is LatticeNetwork lattice)
            foreach (var x in coordinates)
            foreach (var y in coordinates)
                Assert.Equal(lattice.Vertex(x, y), group.Number(x, y));
        foreach (var u in vertices)
        foreach (var v in vertices)
            Assert.Equal((network.Add(u, v), network.Subtract(u, v)), (group.Add(u, v), group.Subtract(u, v)));
    }
}
