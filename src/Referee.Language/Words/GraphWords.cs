using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Oracles;
using static Referee.Language.Words.UndirectedWords;

namespace Referee.Language.Words;

/// <summary>Words that build graphs.</summary>
internal static class GraphWords
{
    public static IReadOnlyList<Word> All { get; } =
    [
        new(
            "Circulant(n: number, jumps: [number]) -> graph",
            "The residues modulo n, joined when they differ by a jump. Jumps count modulo n and up to sign, repeats collapse, n/2 gives one edge, and a jump of 0 is an error.",
            (e, a) => BuildOnResidues(e, Constructor.Circulant, a[0], a[1])
        ),
        new(
            "TL(n: number, a: number, b: number, c: number) -> graph",
            "The triple loop `Circulant(n, [a, b, c])`.",
            (e, a) => BuildOnResidues(e, Constructor.Circulant, a[0], Value.List([a[1], a[2], a[3]]))
        ),
        new(
            "DirectedCirculant(n: number, jumps: [number]) -> graph",
            "The residues modulo n, with an arc from v to v + s for each jump s; a jump of 0 is an error. The words on vertices, edges and distances follow the arcs. `jumps`, `quotient` and the words on maps, groups, optima and schemes are errors.",
            (e, a) => BuildOnResidues(e, Constructor.DirectedCirculant, a[0], a[1])
        ),
        new(
            "Cayley(periods: [number], steps: [[number]]) -> graph",
            "The members of Z_m1 x Z_m2 x ..., joined when they differ by a step; a step that is 0 in the group is an error. The vertex (x1, x2, ...) has the number x1 + m1*(x2 + m2*(...)). With one period it is a circulant.",
            (e, a) => BuildProduct(e, a[0], a[1])
        ),
        new(
            "EJ(c: number, d: number) -> graph",
            "The classes of Z[rho] modulo c + d*rho, joined when they differ by a unit.",
            (e, a) => BuildLattice(e, Constructor.EJ, (a[0], a[1]))
        ),
        new("EJ(z: eisenstein) -> graph", "The same, modulo z.", (e, a) =>
            BuildLattice(e, Constructor.EJ, a[0].Coordinates)
        ),
        new(
            "Gaussian(a: number, b: number) -> graph",
            "The classes of Z[i] modulo a + b*i, joined when they differ by a unit.",
            (e, a) => BuildLattice(e, Constructor.Gaussian, (a[0], a[1]))
        ),
        new(
            "Graph(n: number, rule: (number) -> [number]) -> graph",
            "The vertices 0 to n - 1, each joined to those that the rule lists for it. A loop or an asymmetric rule is an error.",
            (e, a) => BuildFromRule(e, a[0], a[1].As<Closure>()),
            Effort.Search
        ),
        Undirected(
            new Word(
                "quotient(G: graph, f: map) -> graph",
                "The graph on the blocks of vertices where f has one value, numbered by ascending value. Two blocks are joined when an edge joins them.",
                (e, a) => BuildQuotient(e, a[0].As<GraphValue>(), a[1].As<Closure>()),
                Effort.Search
            )
        ),
    ];

    private static Value BuildOnResidues(Evaluation evaluation, Constructor constructor, Value n, Value jumps)
    {
        var items = jumps.Items;
        var setUp = constructor == Constructor.Circulant ? 10 : 60 + 20L * items.Length;
        evaluation.Budget.Spend(setUp + items.Length * (2L + int.Log2(items.Length) / 2));
        foreach (var jump in items)
            if (!n.IsSmall || !jump.IsSmall)
                Arithmetic.ChargeProduct(jump, n, evaluation.Budget);
        return Built(evaluation, evaluation.Graphs.Of(new(constructor, n, jumps)));
    }

    private static Value BuildProduct(Evaluation evaluation, Value periods, Value steps)
    {
        var budget = evaluation.Budget;
        budget.Spend(1 + steps.Items.Length);
        if (periods.Items is [var n] && Array.TrueForAll(steps.Items, step => step.Items.Length == 1))
        {
            var jumps = Array.ConvertAll(steps.Items, step => step.Items[0]);
            return BuildOnResidues(evaluation, Constructor.Circulant, n, Value.List(jumps));
        }
        budget.Spend(100 + 10L * periods.Items.Length + steps.Items.Sum(step => 40L + 20L * step.Items.Length));
        var order = periods.Items.Aggregate((Value)1, (product, m) => Arithmetic.Multiply(product, m, budget));
        foreach (var coordinate in steps.Items.SelectMany(step => step.Items))
            Arithmetic.ChargeProduct(coordinate.IsSmall ? order : coordinate, order, budget);
        return Built(evaluation, evaluation.Graphs.Of(new(Constructor.Cayley, periods, steps)));
    }

    private static Value BuildLattice(Evaluation evaluation, Constructor constructor, (Value C, Value D) generator)
    {
        var (c, d) = generator;
        evaluation.Budget.Spend(60);
        Arithmetic.ChargeEuclid(c, d, evaluation.Budget);
        return Built(evaluation, evaluation.Graphs.Of(new(constructor, c, d)));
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
