using Referee.Kernel;

namespace Referee.Solving.Colouring;

/// <summary>Cliques, which bound both the chromatic number and the independence number.</summary>
internal static class Cliques
{
    private const int MostWork = 2_000_000;

    public static int[] Large(Graph graph, WorkBudget budget) => Find(graph, MostWork, budget);

    // The largest clique through vertex 0 that a search finds within so many tests of adjacency.
    private static int[] Find(Graph graph, long tests, WorkBudget budget)
    {
        var steps = graph.Steps.ToHashSet();
        int[] best = [0];
        Stack<(int[] Chosen, ArraySegment<int> Candidates)> open = new([(best, graph.Steps.ToArray())]);
        while (tests > 0 && open.TryPop(out var node))
        {
            var (chosen, candidates) = node;
            best = chosen.Length > best.Length ? chosen : best;
            if (chosen.Length + candidates.Count <= best.Length)
                continue;
            tests -= candidates.Count;
            budget.Spend(10 + 3L * candidates.Count);
            var (v, rest) = (candidates[0], candidates[1..]);
            open.Push((chosen, rest));
            open.Push(([.. chosen, v], rest.Where(u => steps.Contains(graph.Subtract(u, v))).ToArray()));
        }
        return best;
    }

    /// <summary>A clique from about one greedy descent, as a fact that bounds both measures.</summary>
    public static CheckedFact Quick(Network network, Graph graph, WorkBudget budget) =>
        Fact(network, Find(graph, 1_000 + (long)graph.Steps.Count * graph.Steps.Count, budget), budget);

    public static CheckedFact Fact(Network network, int[] vertices, WorkBudget budget) =>
        CheckedFact.Of("clique", network, [("vertices", vertices)], budget);
}
