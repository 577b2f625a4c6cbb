using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Oracles;
using Referee.Solving;
using static Referee.Language.Words.UndirectedWords;

namespace Referee.Language.Words;

/// <summary>Words on maps between graphs. The oracle decides whatever <see cref="SymmetryShortcuts"/> cannot.</summary>
internal static class SymmetryWords
{
    private static readonly Question IsCover = new("is_cover", 2, Reach.Search, (e, g, h, images) =>
        g.IsCover(e, h.As<GraphValue>(), VertexMap.Numbers(images.Items))
    );

    private static readonly Question Isomorphic = new("isomorphic", 1, Reach.Shortcut, (e, g, h, _) =>
        Isomorphism.Find(g.Stored(e), h.As<GraphValue>().Stored(e), e.Budget) is not null
    );

    private static readonly Question HasCover = new("covers", 1, Reach.Shortcut, (e, g, h, _) =>
        Covers.Find(g.Stored(e), h.As<GraphValue>().Stored(e), e.Budget) is not null
    );

    private static readonly Question ArcTransitive = new("arc_transitive", 0, Reach.Shortcut, (e, g, _, _) =>
        Automorphisms.IsArcTransitive(g.Stored(e), e.Budget)
    );

    private delegate bool? Shortcut(Evaluation evaluation, GraphValue g, GraphValue h);

    public static IReadOnlyList<Word> All { get; } =
        Undirected([
            new(
                "is_isomorphism(G: graph, H: graph, f: map) -> truth",
                "Whether f is well defined, and a bijection from G to H that preserves adjacency both ways.",
                (e, a) => IsCoveringMap(e, a, bijective: true),
                Effort.Search
            ),
            new(
                "is_cover(G: graph, H: graph, f: map) -> truth",
                "Whether f is well defined, onto H, and a bijection from each neighbourhood to that of the image.",
                (e, a) => IsCoveringMap(e, a, bijective: false),
                Effort.Search
            ),
            new(
                "isomorphic(G: graph, H: graph) -> truth",
                "Whether there is an isomorphism.",
                (e, a) => Witnessed(e, "isomorphism", a, Decide(e, Isomorphic, a, SymmetryShortcuts.Isomorphic)),
                Effort.Symmetry
            ),
            new(
                "covers(G: graph, H: graph) -> truth",
                "Whether there is a covering map from G onto H.",
                (e, a) => Witnessed(e, "cover", a, Decide(e, HasCover, a, SymmetryShortcuts.Covers)),
                Effort.Symmetry
            ),
            new(
                "arc_transitive(G: graph) -> truth",
                "Whether automorphisms take any arc to any other.",
                (e, a) => Decide(e, ArcTransitive, a, SymmetryShortcuts.ArcTransitive),
                Effort.Symmetry
            ),
            new(
                "automorphism_count(G: graph) -> number",
                "The order of the automorphism group.",
                (e, a) => Automorphisms.Count(a[0].As<GraphValue>().Stored(e), e.Budget),
                Effort.Symmetry
            ),
            new(
                "hamiltonian(G: graph) -> truth",
                "Whether a cycle passes through every vertex.",
                (e, a) => HamiltonCycles.Find(a[0].As<GraphValue>().Stored(e), e.Budget) is not null,
                Effort.Symmetry
            ),
            new(
                "is_hamilton_cycle(G: graph, cycle: [vertex]) -> truth",
                "Whether the list has each of at least 3 vertices once, each adjacent to the next and the last to the first.",
                (e, a) => IsHamiltonCycle(e, a[0].As<GraphValue>(), a[1].Items),
                Effort.Symmetry
            ),
            new(
                "is_frobenius_circulant(G: graph) -> truth",
                "Whether a circulant is a first-kind Frobenius graph with kernel Z_n, by the action of the group. G must have `jumps`.",
                (e, a) => IsFrobeniusCirculant(e, a[0].As<GraphValue>()),
                Effort.Symmetry
            ),
        ]);

    private static Value IsCoveringMap(Evaluation evaluation, ReadOnlySpan<Value> arguments, bool bijective)
    {
        var (g, h) = (arguments[0].As<GraphValue>(), arguments[1].As<GraphValue>());
        var surplus = ValueOrder.Compare(g.Order, h.Order);
        if (surplus < 0 || bijective && surplus > 0)
            return CrossCheck.Checked(evaluation, bijective ? Isomorphic : HasCover, g, arguments[1], 0, false);
        return VertexMap.Images(evaluation, g, h, arguments[2].As<Closure>()) is { } images
            ? CrossCheck.Ask(evaluation, IsCover, g, arguments[1], Value.List(images))
            : false;
    }

    private static Value Decide(Evaluation evaluation, Question question, ReadOnlySpan<Value> graphs, Shortcut shortcut)
    {
        var (g, h) = (graphs[0].As<GraphValue>(), graphs[^1]);
        evaluation.Budget.Spend(10);
        return shortcut(evaluation, g, h.As<GraphValue>()) is { } answer
            ? CrossCheck.Checked(evaluation, question, g, h, 0, answer)
            : question.Measure(evaluation, g, h, 0);
    }

    // The map itself is looked for only when a certificate wants it.
    private static Value Witnessed(Evaluation evaluation, string rule, ReadOnlySpan<Value> graphs, Value exists)
    {
        if (exists.IsTrue && graphs is [{ Payload: CayleyGraph g }, { Payload: CayleyGraph h }])
            evaluation.Evidence?.Add(() =>
            {
                var (above, below) = (g.Stored(evaluation), h.Stored(evaluation));
                var map =
                    above.Order == below.Order
                        ? Isomorphism.Find(above, below, evaluation.Budget)
                        : Covers.Find(above, below, evaluation.Budget);
                return
                [
                    CheckedFact.Of(
                        rule,
                        g.Network,
                        [("target", h.Network.Described()), ("map", map)],
                        evaluation.Budget
                    ),
                ];
            });
        return exists;
    }

    private static bool IsHamiltonCycle(Evaluation evaluation, GraphValue graph, Value[] cycle)
    {
        var stored = graph.Stored(evaluation);
        evaluation.Budget.Spend(3L * cycle.Length);
        return HamiltonCycles.IsHamiltonCycle(
            stored,
            Array.ConvertAll(cycle, v => graph.Vertex(evaluation, v).ToInt32())
        );
    }

    private static bool IsFrobeniusCirculant(Evaluation evaluation, GraphValue graph)
    {
        var jumps = VertexWords.Jumps(evaluation, graph).Items.Select(jump => jump.Small);
        var answer = FrobeniusProperty.IsFirstKindCirculant(graph.Order.ToInt32(), jumps, evaluation.Budget);
        evaluation.NoteSearch(graph.Order.Small);
        return answer;
    }
}
