using System.Text.Json;
using Referee.Kernel;

namespace Referee.Solving.Colouring;

/// <summary>What both measures start from: the graph and its cheap colourings, whose classes are independent sets.</summary>
internal static class Groundwork
{
    private const int WorkPerArc = 20;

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

    public static IEnumerable<int[]> CheapColourings(Network network, Graph graph) =>
        new[] { Greedy(graph), Winding.ArcColouring(network.Description.Group, graph) }.OfType<int[]>();

    public static int[] Witness(CheckedFact? fact, string field) =>
        fact?.Json.GetProperty(field).Deserialize<int[]>() ?? throw new ArgumentException("the bounds have no witness");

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
