using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;
using static Referee.Checks.Networks.Samples;

namespace Referee.Checks.Networks;

public static class LatticeNetworkTests
{
    public static Test Tests =>
        Group(
            "Networks/LatticeNetwork",
            Case("points share a vertex exactly when the generator divides their difference", () =>
            {
                foreach (var graph in Lattices(5))
                foreach (var z in Generators(7))
                {
                    var (a, b) = graph.Generator;
                    var divisible =
                        graph.Family == LatticeFamily.EisensteinJacobi
                            ? new Eisenstein(a, b).Divides(z)
                            : (z.X * a + z.Y * b) % (a * a + b * b) == 0 && (z.Y * a - z.X * b) % (a * a + b * b) == 0;
                    Assert.Equal(divisible, graph.Vertex(z.X + 2, z.Y - 3) == graph.Vertex(2, -3));
                }
            }),
            Case("the point (x, y) of the box has the number x + y * w", () =>
            {
                foreach (var graph in Lattices(6))
                {
                    var width = graph.Order / BigInteger.GreatestCommonDivisor(graph.Generator.X, graph.Generator.Y);
                    foreach (var v in graph.Vertices())
                    {
                        Assert.Equal((v % width, v / width), graph.Coordinates(v));
                        Assert.Equal(v, graph.Vertex(v % width, v / width));
                    }
                }
            }),
            Case("small norms give simple graphs of lower degree", () =>
            {
                (int, int)[] generators = [(1, 0), (1, 1), (2, 0), (2, 1)];
                Assert.Equal(
                    [0, 2, 3, 6],
                    generators.Select(z => LatticeNetwork.EisensteinJacobi(z.Item1, z.Item2).Degree)
                );
                Assert.Equal([0, 1, 2, 4], generators.Select(z => LatticeNetwork.Gaussian(z.Item1, z.Item2).Degree));
            }),
            Case("prints as it was written", () =>
            {
                Assert.Equal("EJ(3, -1)", LatticeNetwork.EisensteinJacobi(3, -1).ToString());
                Assert.Equal("Gaussian(0, 4)", LatticeNetwork.Gaussian(0, 4).ToString());
            }),
            Case("a zero generator and a number that is no vertex are undefined", () =>
            {
                Assert.Throws<UndefinedException>(() => LatticeNetwork.EisensteinJacobi(0, 0));
                Assert.Throws<UndefinedException>(() => LatticeNetwork.Gaussian(0, 0));
                Assert.Throws<UndefinedException>(() => LatticeNetwork.Gaussian(3, 0).Neighbours(9));
                Assert.Throws<UndefinedException>(() => LatticeNetwork.Gaussian(3, 0).Negate(-1));
            }),
            Case("local operations are exact near 2^31, 2^63 and 10^30", () =>
            {
                foreach (var size in EdgeOrders)
                foreach (var factor in Big(1, -6))
                {
                    var alpha = new Eisenstein(Integers.SquareRoot(size) / factor, -1) * factor;
                    var graph = LatticeNetwork.EisensteinJacobi(alpha);
                    var z = new Eisenstein(size, -size / 3);
                    Assert.Equal(alpha.Norm, graph.Order);
                    Assert.Equal(Number(z), Number(z + alpha * new Eisenstein(-size, 5)));
                    Assert.Equal(Number(-z), graph.Negate(Number(z)));
                    Assert.Equal(
                        Eisenstein.Units.Select(unit => Number(z + unit)).Order(),
                        graph.Neighbours(Number(z))
                    );

                    BigInteger Number(Eisenstein point) => graph.Vertex(point.X, point.Y);
                }
            })
        );
}
