using Referee.Foundation;
using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

public static class OracleGraphTests
{
    public static Test Tests => Group("Oracles/OracleGraph", Case("jumps count modulo n and up to sign", () =>
            {
                var graph = Circulant(10, -1, 11, 1, 5, long.MinValue);
                Assert.Equal([1, 2, 5, 8, 9], graph.Neighbours(0));
                Assert.Equal(25, graph.EdgeCount);
            }), Case("EJ graphs follow the fixed numbering in every sector", () => CheckLattices(OracleGraph.EisensteinJacobi, trace: 1)), Case("Gaussian graphs follow the fixed numbering in every quadrant", () => CheckLattices(OracleGraph.Gaussian, trace: 0)), Case("a quotient drops loops and repeated edges", () => Assert.Equal(BruteForce.Arcs(Circulant(3, 1)), BruteForce.Arcs(Circulant(12, 1, 3).Quotient([.. Enumerable.Range(0, 12).Select(v => v % 3)])))), Refuses("a jump of 0", "jump 14 is 0 modulo 7", () => Circulant(7, 1, 14)), Refuses("no vertices", "at least 1", () => Circulant(0)), Refuses("the generator 0", "must not be 0", () => OracleGraph.Gaussian(0, 0)), Refuses("a loop", "own neighbour", () => OracleGraph.FromNeighbours(3, v => [v])), Refuses("a one-way rule", "not symmetric", () => OracleGraph.FromNeighbours(3, v => [(v + 1) % 3])), Refuses("a neighbour out of range", "3 is not a vertex", () => OracleGraph.FromNeighbours(3, v => [v + 1])), Refuses("a vertex out of range", "-1 is not a vertex", () => Petersen.AreAdjacent(0, -1)), Refuses("a partition of other vertices", "each of 10", () => Petersen.Quotient([0, 1])), Refuses("a gap among the blocks", "one is 2", () => Complete(3).Quotient([0, 2, 2])), Case("gives up past the limits of size and work", () =>
            {
                Assert.Throws<BudgetExceededException>(() => Circulant(Limits.StoredOrder + 1, 1));
                Assert.Throws<BudgetExceededException>(() => Circulant(Limits.StoredOrder, 1, 2, 3, 4, 5, 6));
                Assert.Throws<BudgetExceededException>(() =>
                    OracleGraph.EisensteinJacobi(long.MinValue, long.MaxValue)
                );
                Assert.Throws<BudgetExceededException>(() => OracleGraph.Circulant(1000, [1], new(1000)));
            }));

    private static Test Refuses(string input, string message, Func<object> build) =>
        Case($"refuses {input}", () => Assert.Contains(message, Assert.Throws<UndefinedException>(build).Message));

    // Congruence is decided here by listing the multiples of the generator, not by dividing.
    private static void CheckLattices(Func<long, long, WorkBudget, OracleGraph> build, int trace)
    {
        foreach (var (c, d) in Square(4).Where(generator => generator != (0, 0)))
        {
            var norm = c * c + trace * c * d + d * d;
            var width = norm / (int)BigInteger.GreatestCommonDivisor(c, d);
            var units = Square(1).Where(z => z.X * z.X + trace * z.X * z.Y + z.Y * z.Y == 1).ToList();
            var multiples = Square(12)
                .Select(z => (z.X * c - z.Y * d, z.X * d + z.Y * c + trace * z.Y * d))
                .ToHashSet();
            var expected = Where(norm, (u, v) =>
                units.Exists(unit =>
                    multiples.Contains((u % width - v % width + unit.X, u / width - v / width + unit.Y))
                )
            );
            var graph = build(c, d, null);
            Assert.Equal(norm, graph.Order);
            Assert.Equal(BruteForce.Arcs(expected), BruteForce.Arcs(graph));
        }
    }

    private static IEnumerable<(int X, int Y)> Square(int radius) =>
        Enumerable
            .Range(-radius, 2 * radius + 1)
            .SelectMany(x => Enumerable.Range(-radius, 2 * radius + 1).Select(y => (x, y)));
}
