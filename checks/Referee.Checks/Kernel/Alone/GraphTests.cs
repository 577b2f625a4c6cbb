using System.Text.Json;
using Referee.Kernel;
using Referee.Oracles;

namespace Referee.Checks.Kernel.Alone;

/// <summary>The kernel's graphs against the oracles', which share no code with them.</summary>
public static class GraphTests
{
    public static Test Tests =>
        Group(
            "Kernel/Graphs",
            Case("lattice graphs are the oracle's in every sector", CompareLattices),
            Case("circulants are the oracle's, however the jumps are written", CompareCirculants),
            Case("products of cycles are those of their coordinates", CompareProducts),
            Case("a directed circulant has only the given arcs", () =>
            {
                var graph = Graph.Cayley(
                    [7],
                    [
                        [-1],
                        [2],
                        [9],
                    ],
                    isDirected: true
                );
                Assert.Equal("DirectedCirculant(7, [2, 6])", $"{graph}");
                Assert.Equal([0, 2, 1, 3, 2, 2, 1], graph.Distances);
                Assert.Equal([true, false], [graph.AreAdjacent(1, 3), graph.AreAdjacent(3, 1)]);
            }),
            Case("arithmetic takes any integer for a vertex of a circulant", () =>
            {
                var graph = Read("Circulant(5, [1])");
                Assert.Equal(
                    [4, 4, 0, 0],
                    [graph.Add(-2, 1), graph.Add(1, -2), graph.Subtract(-6, 4), graph.Subtract(0, 10)]
                );
                Assert.Equal([false, false], [graph.AreAdjacent(5, 1), graph.AreAdjacent(1, 5)]);
            })
        );

    private static void CompareLattices()
    {
        int[] coordinates = [-4, -3, 0, 2, 3];
        foreach (var x in coordinates)
        foreach (var y in coordinates.Where(y => (x, y) != (0, 0)))
        {
            AssertSame(OracleGraph.EisensteinJacobi(x, y), $"EJ({x}, {y})");
            AssertSame(OracleGraph.Gaussian(x, y), $"Gaussian({x}, {y})");
        }
    }

    private static void CompareCirculants()
    {
        for (var n = 1; n < 16; n++)
        {
            long[] jumps = [.. new long[] { -2 * n - 3, n / 2, n + 3, -4 }.Where(jump => jump % n != 0)];
            AssertSame(OracleGraph.Circulant(n, jumps), $"Circulant({n}, [{string.Join(',', jumps)}])");
        }
    }

    private static void CompareProducts()
    {
        var graph = Read("Cayley([4, 3, 2], [[1, -1, 0], [2, 0, 3], [-4, 1, 1]])");
        (int X, int Y, int Z)[] steps = [(1, 2, 0), (3, 1, 0), (2, 0, 1), (0, 1, 1), (0, 2, 1)];
        static int Number(int x, int y, int z) => x % 4 + 4 * (y % 3) + 12 * (z % 2);
        Assert.Equal((24, 3, false), (graph.Order, graph.Rank, graph.IsCyclic));
        for (var v = 0; v < graph.Order; v++)
        {
            var (x, y, z) = (v % 4, v / 4 % 3, v / 12);
            Assert.Equal([x, y, z], graph.Point(v));
            Assert.Equal(v, graph.Vertex(x - 8, y + 3, z - 2));
            var neighbours = steps.Select(step => Number(x + step.X, y + step.Y, z + step.Z));
            Assert.Equal(neighbours.Order(), graph.Neighbours(v).Order());
            Assert.Equal(graph.Steps, graph.Neighbours(v).Select(u => graph.Subtract(u, v)));
        }
    }

    private static Graph Read(string graph) => Graph.Read(JsonElement.Parse(Certificates.Json(graph)));

    private static void AssertSame(OracleGraph expected, string written)
    {
        var graph = Read(written);
        Assert.Equal(Distances.From(expected, 0), graph.Distances);
        for (var v = 0; v < graph.Order; v++)
        {
            Assert.Equal(expected.Neighbours(v), graph.Neighbours(v).Order());
            Assert.Equal(graph.Steps, graph.Neighbours(v).Select(u => graph.Subtract(u, v)));
        }
    }
}
