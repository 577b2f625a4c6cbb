using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Checks.Networks;

/// <summary>The search for the least diameter, against every set of jumps measured by the oracle.</summary>
public static class DiameterSearchTests
{
    public static Test Tests =>
        Group("Networks/DiameterSearch", Case("finds the least diameter of every small order and degree", () =>
            {
                for (var order = 2; order <= 30; order++)
                    foreach (
                        var graphs in JumpSets(1, order / 2, 4)
                            .Skip(1)
                            .Select(jumps => OracleGraph.Circulant(order, jumps))
                            .Where(graph => Diameter(graph) < int.MaxValue)
                            .GroupBy(graph => graph.Neighbours(0).Count)
                    )
                    {
                        var least = graphs.Min(Diameter);
                        var record = new DiameterSearch(2).Improve(
                            order,
                            graphs.Key,
                            Math.Max(1, order / 2),
                            WorkBudget.Unlimited
                        );
                        Assert.Equal((least, true), (record.Diameter, record.IsLeast));
                        Assert.True(DiameterSearch.CountingBound(order, graphs.Key) <= least);
                    }
            }), Case("goes beyond the graphs with the jump 1", () =>
            {
                var record = new DiameterSearch(2).Improve(312, 6, 7, WorkBudget.Unlimited);
                Assert.Equal(6, Diameter(OracleGraph.Circulant(312, record.Jumps.Select(jump => (long)jump))));
                Assert.DoesNotContain(1, record.Jumps);
            }), Case("gives the same witness and charge on any number of threads", () => Assert.Equal(Run(1), Run(7))), Case("counts the octahedral balls", () => Assert.Equal((7, 8), (DiameterSearch.CountingBound(575, 6), DiameterSearch.CountingBound(576, 6)))));

    private static (string, long) Run(int threads)
    {
        var budget = WorkBudget.Unlimited;
        return (string.Join(' ', new DiameterSearch(threads).Improve(488, 6, 8, budget).Jumps), budget.Spent);
    }

    private static int Diameter(OracleGraph graph) =>
        Distances.From(graph, 0).Max(distance => distance < 0 ? int.MaxValue : distance);

    private static IEnumerable<long[]> JumpSets(int least, int largest, int most) =>
        [
            [],
            .. Enumerable
                .Range(least, most == 0 ? 0 : largest - least + 1)
                .SelectMany(jump => JumpSets(jump + 1, largest, most - 1).Select(rest => (long[])[jump, .. rest])),
        ];
}
