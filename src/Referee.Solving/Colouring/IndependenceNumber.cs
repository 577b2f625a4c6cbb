namespace Referee.Solving.Colouring;

/// <summary>The size of a largest independent set: a set, against the translates of a clique or an exhaustive sweep.</summary>
public sealed class IndependenceNumber : Objective
{
    public override string Name => "independence_number";

    /// <summary>The independent set that attains the lower bound.</summary>
    public static int[] SetOf(Bounds bounds) => Openings.Witness(bounds.LowerFact, "vertices");

    public override IEnumerable<CheckedFact> Start(Network network, WorkBudget budget)
    {
        var graph = Openings.GraphOf(network, budget);
        var classes = Openings
            .CheapColourings(graph)
            .SelectMany(colours => Enumerable.Range(0, graph.Order).GroupBy(v => colours[v]));
        return
        [
            SetFact(network, [.. classes.MaxBy(vertices => vertices.Count())!], budget),
            Openings.QuickClique(network, graph, budget),
        ];
    }

    public override CheckedFact? Improve(Network network, Bounds known, SatBackend backend, WorkBudget budget)
    {
        var graph = Openings.GraphOf(network, budget);
        var (adjacency, bound) = (Openings.Adjacency(graph), (int)known.Lower);
        if (LocalSearch.Enlarge(adjacency, SetOf(known), budget) is var found && found.Length > bound)
            return SetFact(network, found, budget);
        if (Openings.LargeClique(graph, budget) is var clique && graph.Order / clique.Length < known.Upper)
            return Openings.CliqueFact(network, clique, budget);
        var (order, layer) = Winding.Narrowest(graph);
        return Sweep.Beyond(bound, adjacency, order, layer, budget) switch
        {
            null => null,
            [] => CheckedFact.Of(
                new
                {
                    rule = "sweep",
                    graph = network.Described(),
                    order,
                    layer,
                    bound,
                },
                budget
            ),
            var larger => SetFact(network, larger, budget),
        };
    }

    private static CheckedFact SetFact(Network network, int[] set, WorkBudget budget) =>
        CheckedFact.Of(
            new
            {
                rule = "independent_set",
                graph = network.Described(),
                vertices = set.Order(),
            },
            budget
        );
}
