using Referee.Kernel;

namespace Referee.Solving.Broadcasting;

/// <summary>Lower bounds on the broadcast time that need no solver.</summary>
internal static class QuickBounds
{
    /// <summary>The most steps that are too few for the vertices beyond some distance; a single vertex needs no bound.</summary>
    public static IEnumerable<CheckedFact> ByCounting(Network network, WorkBudget budget)
    {
        var spheres = Search.Distribution(network, budget).Spheres;
        var (steps, witness, far) = (spheres.Count - 2, spheres.Count - 1, 0L);
        for (var distance = spheres.Count - 1; distance >= 0; distance--)
        for (far += spheres[distance]; !Broadcasts.MayReach(steps + 1, distance, far); steps++)
            witness = distance;
        budget.Spend(2L * (long)network.Order * (4 + network.Degree));
        return steps < 0
            ? []
            : [CheckedFact.Of("broadcast_counting", network, [("steps", steps), ("distance", witness)], budget)];
    }

    /// <summary>Null unless it improves on the known bound.</summary>
    public static CheckedFact? ByOpenings(Network network, Bounds known, WorkBudget budget)
    {
        budget.Spend((long)network.Order * (4 + 2 * network.Degree) + 20L * network.Degree * network.Degree);
        var (graph, steps) = (network.InKernel(), (int)known.Lower - 1);
        while (steps + 1 < known.Upper && BroadcastOpenings.RuleOut(graph, steps + 1))
            steps++;
        return steps < known.Lower ? null : CheckedFact.Of("broadcast_openings", network, [("steps", steps)], budget);
    }
}
