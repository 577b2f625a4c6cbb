using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using static Referee.Language.Words.GraphQuestion;
using static Referee.Language.Words.UndirectedWords;

namespace Referee.Language.Words;

/// <summary>Words on the vertices and edges of a graph. All but <c>vertices</c> work at any order without a search.</summary>
internal static class VertexWords
{
    private static readonly Question ShortSteps = new("jumps", 0, Reach.Local, (e, g, _, _) =>
        Value.List(Array.FindAll(g.Neighbours(e, 0), step => 2 * step.ToInteger() <= g.Order.ToInteger()))
    );

    public static IReadOnlyList<Word> All { get; } =
    [
        Local("order(G: graph) -> number", "The number of vertices.", (_, g, _, _) => g.Order),
        Local(
            "degree(G: graph) -> number",
            "The number of neighbours of each vertex, which in a directed graph is its out-degree; an error if that varies.",
            (e, g, _, _) => g.Degree(e)
        ),
        Local("edge_count(G: graph) -> number", "The number of edges, or of arcs.", (e, g, _, _) => g.EdgeCount(e)),
        new(
            "vertices(G: graph) -> [number]",
            "The vertex numbers, from 0.",
            (e, a) => Value.List(Enumerable.Range(0, a[0].As<GraphValue>().VisitAll(e))),
            Effort.Search
        ),
        Undirected(
            new Word(
                "jumps(G: graph) -> [number]",
                "The distinct jumps from 1 to n/2, ascending, of a circulant, a lattice graph with coprime coordinates, or a `Cayley` graph whose periods after the first are 1.",
                (e, a) => Jumps(e, a[0].As<GraphValue>())
            )
        ),
        Local(
            "neighbours(G: graph, v: vertex) -> [number]",
            "The numbers of the neighbours, ascending; in a directed graph, of the ends of the arcs that leave v.",
            (e, g, v, _) => Value.List(g.Neighbours(e, v))
        ),
        Local(
            "adjacent(G: graph, u: vertex, v: vertex) -> truth",
            "Whether an edge joins u and v, or an arc leads from u to v.",
            (e, g, u, v) => g.AreAdjacent(e, u, v)
        ),
        new("vertex(G: graph, v: vertex) -> number", "The number of a vertex.", (e, a) =>
            a[0].As<GraphValue>().Vertex(e, a[1])
        ),
        new(
            "position(G: graph, v: vertex) -> (number, number)",
            "The point (x, y) that gives a vertex its number, in a lattice graph or a `Cayley` graph of two factors.",
            (e, a) => Position(e, a[0].As<GraphValue>(), a[1])
        ),
        Local(
            "same_graph(G: graph, H: graph) -> truth",
            "Whether both have the same vertex numbers, and each vertex has the same neighbours in both.",
            (e, g, h, _) => AreSame(e, g, h.As<GraphValue>())
        ),
    ];

    public static Value Jumps(Evaluation evaluation, GraphValue graph) =>
        graph.IsCyclic
            ? CrossCheck.Ask(evaluation, ShortSteps, graph)
            : throw new UndefinedException($"{graph} is not numbered as a circulant, so it has no jumps");

    private static Value Position(Evaluation evaluation, GraphValue graph, Value vertex) =>
        CrossCheck.Ask(evaluation, Question.PointOfNumber, graph, graph.Vertex(evaluation, vertex));

    private static bool AreSame(Evaluation evaluation, GraphValue g, GraphValue h)
    {
        if (!ValueOrder.AreEqual(g.Order, h.Order))
            return false;
        // Cayley graphs of one group are the same as soon as they agree at the identity.
        var addAlike = g.Numbering is { } first && h.Numbering is { } second && ValueOrder.AreEqual(first, second);
        var end = addAlike ? 1 : g.Order;
        for (long v = 0; ValueOrder.Compare(v, end) < 0; v++)
            if (!ValueOrder.AreEqual(Value.List(g.Neighbours(evaluation, v)), Value.List(h.Neighbours(evaluation, v))))
                return false;
        return true;
    }
}
