using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Language.Words;

/// <summary>Words that build graphs.</summary>
internal static class GraphWords
{
    public static Word Circulant { get; } =
        new(
            "Circulant(n: number, jumps: [number]) -> graph",
            "The residues modulo n, joined when they differ by a jump. Jumps count modulo n and up to sign, repeats collapse, n/2 gives one edge, and a jump of 0 is an error.",
            (e, a) => CayleyGraph.Keep(LendCirculant(e, a[0], a[1].Items))
        );

    public static Word TripleLoop { get; } =
        new(
            "TL(n: number, a: number, b: number, c: number) -> graph",
            "The triple loop `Circulant(n, [a, b, c])`.",
            (e, a) => CayleyGraph.Keep(LendCirculant(e, a[0], a[1..]))
        );

    public static IReadOnlyList<Word> All { get; } =
    [
        Circulant,
        TripleLoop,
        new(
            "EJ(c: number, d: number) -> graph",
            "The classes of Z[rho] modulo c + d*rho, joined when they differ by a unit.",
            (e, a) => BuildLattice(e, LatticeFamily.EisensteinJacobi, (a[0], a[1]))
        ),
        new("EJ(z: eisenstein) -> graph", "The same, modulo z.", (e, a) =>
            BuildLattice(e, LatticeFamily.EisensteinJacobi, a[0].Coordinates)
        ),
        new(
            "Gaussian(a: number, b: number) -> graph",
            "The classes of Z[i] modulo a + b*i, joined when they differ by a unit.",
            (e, a) => BuildLattice(e, LatticeFamily.Gaussian, (a[0], a[1]))
        ),
        new(
            "Graph(n: number, rule: (number) -> [number]) -> graph",
            "The vertices 0 to n - 1, each joined to those that the rule lists for it. A loop or an asymmetric rule is an error.",
            (e, a) => BuildFromRule(e, a[0], a[1].As<Closure>()),
            Effort.Search
        ),
        new(
            "quotient(G: graph, f: map) -> graph",
            "The graph on the blocks of vertices where f has one value, numbered by ascending value. Two blocks are joined when an edge joins them.",
            (e, a) => BuildQuotient(e, a[0].As<GraphValue>(), a[1].As<Closure>()),
            Effort.Search
        ),
    ];

    /// <summary>A circulant that is only lent, as <see cref="RecentGraphs"/> explains.</summary>
    public static Value LendCirculant(Evaluation evaluation, Value n, ReadOnlySpan<Value> jumps)
    {
        evaluation.Budget.Spend(10 + jumps.Length * (2L + int.Log2(jumps.Length) / 2));
        foreach (var jump in jumps)
            if (!n.IsSmall || !jump.IsSmall)
                Arithmetic.ChargeProduct(jump, n, evaluation.Budget);
        return Built(evaluation, evaluation.Graphs.Circulant(n, jumps));
    }

    private static Value BuildLattice(Evaluation evaluation, LatticeFamily family, (Value C, Value D) generator)
    {
        var (c, d) = generator;
        evaluation.Budget.Spend(60);
        Arithmetic.ChargeEuclid(c, d, evaluation.Budget);
        return CayleyGraph.Keep(Built(evaluation, evaluation.Graphs.Lattice(family, c, d)));
    }

    private static Value BuildFromRule(Evaluation evaluation, Value n, Closure rule)
    {
        var graph = OracleGraph.FromNeighbours(
            n.ToPositiveCount("the order of a graph"),
            v => rule.Invoke(evaluation, v).Items.Select(neighbour => GraphValue.InRange(neighbour, n).ToInt32()),
            evaluation.Budget
        );
        evaluation.NoteSearch(graph.Order);
        return Built(evaluation, new StoredGraph(graph, () => $"Graph({n}, {rule})"));
    }

    private static Value BuildQuotient(Evaluation evaluation, GraphValue graph, Closure map)
    {
        var stored = graph.Stored(evaluation);
        var values = VertexMap.Tabulate(evaluation, graph, map, value => value)
            ?? throw VertexMap.IllDefined(map, graph);
        var blocks = ValueOrder.Distinct(values, evaluation.Budget);
        var blockOf = Array.ConvertAll(values, value => Array.BinarySearch(blocks, value, ValueOrder.Instance));
        return Built(
            evaluation,
            new StoredGraph(stored.Quotient(blockOf, evaluation.Budget), () => $"quotient({graph}, {map})")
        );
    }

    private static Value Built(Evaluation evaluation, GraphValue graph)
    {
        evaluation.NoteGraph(graph.Order);
        return Value.Wrap(graph);
    }
}
