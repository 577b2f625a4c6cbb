using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using static Referee.Language.Words.GraphQuestion;

namespace Referee.Language.Words;

/// <summary>Words on distances. Each follows the edges and knows no formula.</summary>
internal static class DistanceWords
{
    public static IReadOnlyList<Word> All { get; } =
    [
        Searching(
            "connected(G: graph) -> truth",
            "Whether a path leads from every vertex to every other; a directed graph is then strongly connected.",
            (e, g, _, _) => g.IsConnected(e)
        ),
        Searching(
            "diameter(G: graph) -> number",
            "The greatest distance; an error if G is disconnected.",
            (e, g, _, _) => Connected(e, g, "diameter").Diameter(e)
        ),
        Searching(
            "wiener(G: graph) -> number",
            "The sum of the distances over unordered pairs of vertices; in a directed graph, over ordered pairs.",
            (e, g, _, _) => Wiener(e, g)
        ),
        Searching(
            "mean_distance(G: graph) -> number",
            "The mean distance over ordered pairs of distinct vertices.",
            (e, g, _, _) => MeanDistance(e, g)
        ),
        Searching(
            "distance(G: graph, u: vertex, v: vertex) -> number",
            "The length of a shortest path from u to v; an error if there is none.",
            Distance
        ),
        Searching(
            "sphere(G: graph, t: number) -> number",
            "The number of vertices at distance t from vertex 0.",
            (e, g, t, _) => Sphere(e, g, t)
        ),
        Searching(
            "spheres(G: graph) -> [number]",
            "`sphere(G, t)` from t = 0 to the last that is not 0.",
            (e, g, _, _) => Spheres(e, g)
        ),
        Searching(
            "vertices_at(G: graph, t: number) -> [number]",
            "The vertices at distance t from vertex 0, ascending.",
            (e, g, t, _) => VerticesAt(e, g, t)
        ),
        Searching(
            "shortest_paths(G: graph, u: vertex, v: vertex) -> number",
            "The number of shortest paths from u to v.",
            (e, g, u, v) => g.ShortestPaths(e, u, v)
        ),
    ];

    private static GraphValue Connected(Evaluation evaluation, GraphValue graph, string measure) =>
        graph.IsConnected(evaluation) ? graph : throw Disconnected(graph, measure);

    private static UndefinedException Disconnected(GraphValue graph, string measure) =>
        new($"{graph} is disconnected, so it has no {measure}");

    private static Value Wiener(Evaluation evaluation, GraphValue graph)
    {
        var sum = Connected(evaluation, graph, "Wiener index").DistanceSum(evaluation);
        if (graph.IsDirected)
            return sum;
        return sum.IsSmall ? sum.Small / 2 : (Value)(sum.ToInteger() / 2);
    }

    private static Value MeanDistance(Evaluation evaluation, GraphValue graph)
    {
        var (sum, order) = (Connected(evaluation, graph, "mean distance").DistanceSum(evaluation), graph.Order.Small);
        return order > 1
            ? Arithmetic.Divide(sum, order * (order - 1), evaluation.Budget)
            : throw new UndefinedException($"{graph} has one vertex, so it has no mean distance");
    }

    private static Value Distance(Evaluation evaluation, GraphValue graph, Value u, Value v) =>
        graph.Distance(evaluation, u, v) is >= 0 and var distance
            ? distance
            : throw new UndefinedException($"{graph} is disconnected: no path joins {u} to {v}");

    // No vertex is at a negative or a huge distance.
    private static int Radius(Value t) =>
        t.ToInteger() is { Sign: >= 0 } radius ? int.CreateSaturating(radius) : int.MaxValue;

    private static long Sphere(Evaluation evaluation, GraphValue graph, Value t)
    {
        var spheres = graph.Spheres(evaluation);
        var radius = Radius(t);
        return radius < spheres.Length ? spheres[radius] : 0;
    }

    private static Value Spheres(Evaluation evaluation, GraphValue graph)
    {
        var spheres = graph.Spheres(evaluation);
        evaluation.ChargeList(spheres.Length);
        return Value.List([.. spheres.ToArray().Select(size => (Value)size)]);
    }

    private static Value VerticesAt(Evaluation evaluation, GraphValue graph, Value t)
    {
        var (distances, radius) = (graph.DistanceTable(evaluation), Radius(t));
        evaluation.Budget.Spend(distances.Length / 32);
        var count = distances.AsSpan().Count(radius);
        evaluation.ChargeList(count);
        var vertices = new Value[count];
        for (int i = 0, v = -1; i < count; i++)
            vertices[i] = v = Array.IndexOf(distances, radius, v + 1);
        return Value.List(vertices);
    }
}
