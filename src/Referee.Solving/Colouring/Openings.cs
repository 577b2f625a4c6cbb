using System.Text.Json;
using Referee.Kernel;

namespace Referee.Solving.Colouring;

/// <summary>What both measures start from: cheap colourings, whose classes are independent sets, and a clique.</summary>
internal static class Openings
{
    private const int WorkPerArc = 20;
    private const int LongCliqueSearch = 2_000_000;

    /// <summary>The kernel's graph, charged for a few passes over its edges.</summary>
    public static Graph GraphOf(Network network, WorkBudget budget)
    {
        var graph = network.InKernel();
        if ((long)graph.Order * graph.Steps.Count > Colourings.MostArcs)
            throw new BudgetExceededException($"{network} is past the kernel's limit of {Colourings.MostArcs:N0} arcs");
        budget.Spend(WorkPerArc * (graph.Steps.Count + 1L) * graph.Order);
        return graph;
    }

    public static int[][] Adjacency(Graph graph) =>
        [.. Enumerable.Range(0, graph.Order).Select(v => graph.Neighbours(v).ToArray())];

    public static IEnumerable<int[]> CheapColourings(Graph graph) =>
        new[] { Greedy(graph), Winding.ArcColouring(graph) }.OfType<int[]>();

    public static int[] Witness(CheckedFact? fact, string field) =>
        fact?.Json.GetProperty(field).Deserialize<int[]>() ?? throw new ArgumentException("the bounds have no witness");

    public static int[] LargeClique(Graph graph, WorkBudget budget) => Clique(graph, LongCliqueSearch, budget);

    // The largest clique through vertex 0 that a search finds within so many tests of adjacency.
    private static int[] Clique(Graph graph, long tests, WorkBudget budget)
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
    public static CheckedFact QuickClique(Network network, Graph graph, WorkBudget budget) =>
        CliqueFact(network, Clique(graph, 1_000 + (long)graph.Steps.Count * graph.Steps.Count, budget), budget);

    public static CheckedFact CliqueFact(Network network, int[] vertices, WorkBudget budget) =>
        CheckedFact.Of(
            new
            {
                rule = "clique",
                graph = network.Described(),
                vertices,
            },
            budget
        );

    private static int[] Greedy(Graph graph)
    {
        var (colours, barredAt) = (new int[graph.Order], new int[graph.Steps.Count + 1]);
        for (var v = 1; v < graph.Order; v++)
        {
            foreach (var u in graph.Neighbours(v))
                if (u < v)
                    barredAt[colours[u]] = v;
            while (barredAt[colours[v]] == v)
                colours[v]++;
        }
        return colours;
    }
}
