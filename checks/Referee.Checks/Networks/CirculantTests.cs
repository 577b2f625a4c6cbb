using Referee.Foundation;
using Referee.Networks;
using static Referee.Checks.Networks.Samples;

namespace Referee.Checks.Networks;

public static class CirculantTests
{
    public static Test Tests =>
        Group("Networks/Circulant", Case("jumps count modulo n and up to sign, and repeats collapse", () =>
            {
                var graph = Circulant.Of(13, [-1, 14, 10, 3, 4, -17]);
                Assert.Equal("Circulant(13, [1, 3, 4])", graph.ToString());
                Assert.Equal(Big(1, 3, 4, 9, 10, 12), graph.ConnectionSet);
                Assert.Equal(graph.Jumps, Circulant.TripleLoop(13, 4, -3, 27).Jumps);
            }), Case("half the order gives one edge", () =>
            {
                Assert.Equal(Big(2, 4, 7), Circulant.Of(8, [1, 4, -4]).Neighbours(3));
                Assert.Equal(1, Circulant.Of(2, [1]).Degree);
            }), Case("a jump of 0 and an order below 1 are undefined", () =>
            {
                foreach (var (n, jump) in new[] { (7, 0), (7, 7), (7, -14), (1, 1), (0, 1), (-7, 1) })
                {
                    Assert.Throws<UndefinedException>(() => Circulant.Of(n, [jump]));
                    Assert.Throws<UndefinedException>(() => Circulant.Of(n, Big(jump)));
                }
            }), Case("the extremes of a machine word are ordinary jumps", () =>
            {
                Assert.Equal(Big(1), Circulant.Of(long.MaxValue, [long.MinValue, long.MaxValue - 1]).Jumps);
                Assert.Equal(Big(2, 3), Circulant.Of(10, [long.MinValue, long.MaxValue]).Jumps);
            }), Case("any integer names its residue", () => Assert.True(Circulant.Of(13, [1]).AreAdjacent(-1, 26))), Case("local operations are exact near 2^31, 2^63 and 10^30", () =>
            {
                foreach (var n in EdgeOrders)
                {
                    var graph = Circulant.Of(n, [n - 1, n / 2, 2 * n + 3]);
                    Assert.Equal([1, 3, n / 2], graph.Jumps);
                    Assert.Equal(n.IsEven ? 5 : 6, graph.Degree);
                    Assert.Equal(n - 3, graph.Add(n - 1, n - 2));
                    Assert.Equal(2, graph.Subtract(1, n - 1));
                    Assert.Equal([0, 2, n / 2 - 1], graph.Neighbours(n - 1).Take(3));
                    Assert.True(graph.AreAdjacent(n - 2, 1));
                    Assert.False(graph.AreAdjacent(n - 1, 1));
                    Assert.Equal(!n.IsEven, Circulant.Of(n, [2, 6]).IsConnected);
                }
            }));
}
