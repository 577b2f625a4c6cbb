using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Oracles;
using Referee.Solving.Broadcasting;
using static Referee.Language.Words.UndirectedWords;

namespace Referee.Language.Words;

/// <summary>Words on broadcasts from vertex 0, in which an informed vertex calls at most one neighbour a step.</summary>
internal static class BroadcastWords
{
    public static IReadOnlyList<Word> All { get; } =
        Undirected([
            SolverWord.For(
                new BroadcastTime(),
                "The least number of steps in which vertex 0 informs every vertex, each informed vertex calling at most one neighbour a step; an error if G is disconnected."
            ),
            new(
                "broadcast_fits(G: graph, windows: [(number, number, number)]) -> truth",
                "Whether some broadcast from vertex 0 first informs the vertex of each (vertex, earliest, latest) in a step from earliest to latest.",
                Fits,
                Effort.Solver
            ),
            new(
                "is_broadcast(G: graph, calls: [(number, number, number)]) -> truth",
                "Whether the calls (time, from, to), in any order, are a valid broadcast from vertex 0 that informs every vertex.",
                IsBroadcast,
                Effort.Search
            ),
        ]);

    private static Value Fits(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        var network = SolverWord.Visited(evaluation, arguments[0], "broadcast_fits");
        var graph = arguments[0].As<GraphValue>();
        var windows = Array.ConvertAll(arguments[1].Items, window =>
            (graph.Vertex(evaluation, window.Items[0]).ToInt32(), window.Items[1].ToInt32(), window.Items[2].ToInt32())
        );
        var fact = BroadcastQuery.Fits(network, windows, evaluation.Solver.Backend, evaluation.Budget);
        evaluation.Evidence?.Add(() => [fact]);
        return fact.Facts[0].Lower == 1;
    }

    private static Value IsBroadcast(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        var graph = arguments[0].As<GraphValue>();
        graph.VisitAll(evaluation);
        int Vertex(Value v) => graph.Vertex(evaluation, v).ToInt32();
        var calls = arguments[1]
            .Items.Select(call => (call.Items[0].ToInt32(), Vertex(call.Items[1]), Vertex(call.Items[2])));
        return BroadcastValidator.Check(graph.Stored(evaluation), calls, budget: evaluation.Budget).IsValid;
    }
}
