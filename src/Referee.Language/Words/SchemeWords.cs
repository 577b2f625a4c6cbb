using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Networks;
using Referee.Oracles;
using static Referee.Language.Words.UndirectedWords;

namespace Referee.Language.Words;

/// <summary>
/// Words that build routings and gossips, and words that put them to the validators. A scheme made of translates is
/// checked by symmetry, and also in full if the graph is small or a counterexample is being confirmed.
/// </summary>
internal static class SchemeWords
{
    public static IReadOnlyList<Word> All { get; } =
        Undirected([
            Declare(
                "routing(G: graph, paths: [[number]]) -> routing",
                "These paths, each with both its ends, offered as a routing of G.",
                ListedRouting
            ),
            Declare(
                "tree_routing(G: graph, parents: [number]) -> routing",
                "The paths along the translates of a tree rooted at 0, given by the parent of each vertex; that of 0 is ignored.",
                TranslatedRouting
            ),
            Declare(
                "is_routing(R: routing) -> truth",
                "Whether R has exactly one path of its graph for each ordered pair of distinct vertices. If not, the other questions about R are errors.",
                (_, a) => a[0].As<RoutingValue>().Report.IsValid
            ),
            Declare("is_shortest(R: routing) -> truth", "Whether every path is a shortest one.", (_, a) =>
                Report(a[0]).IsShortest
            ),
            Declare(
                "edge_load_range(R: routing) -> (number, number)",
                "The least and the greatest number of paths through an edge, in either direction.",
                (_, a) => Pair(Report(a[0]).EdgeLoad)
            ),
            Declare(
                "arc_load_range(R: routing) -> (number, number)",
                "The least and the greatest number of paths through an arc.",
                (_, a) => Pair(Report(a[0]).ArcLoad)
            ),
            Declare(
                "route(R: routing, u: vertex, v: vertex) -> [number]",
                "The path from u to v, with both its ends.",
                Route
            ),
            Declare(
                "is_gossip(G: graph, transmissions: [(number, number, number, number)]) -> truth",
                "Whether these (time, from, to, message) are a store-and-forward, all-port, full-duplex gossip; a message is named by its source.",
                (e, a) =>
                    GossipValidator
                        .Check(
                            a[0].As<GraphValue>().Stored(e),
                            Rows(a[1]).Select(row => (row[0], row[1], row[2], row[3])),
                            e.Budget
                        )
                        .IsValid
            ),
            Declare(
                "is_translated_gossip(G: graph, moves: [(number, number, number)]) -> truth",
                "Whether it is a gossip when the message of each u makes these moves (time, from, to), shifted by u.",
                IsTranslatedGossip
            ),
            Declare(
                "arcs_by_time(moves: [(number, number, number)]) -> [[(number, number)]]",
                "For each time from 1 to the last, the arcs (from, to) of the moves (time, from, to) made then.",
                ArcsByTime
            ),
        ]);

    private static Word Declare(string declaration, string help, WordBody body) =>
        new(declaration, help, body, Effort.Search);

    private static RoutingReport Report(Value routing) => routing.As<RoutingValue>().Valid.Report;

    private static Value Pair(LoadRange load) => Value.Tuple(load.Least, load.Greatest);

    private static int[] Numbers(Value list) => Array.ConvertAll(list.Items, item => item.ToInt32());

    private static IEnumerable<int[]> Rows(Value list) => list.Items.Select(Numbers);

    private static Value ListedRouting(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        var graph = arguments[0].As<GraphValue>();
        evaluation.Budget.Spend(arguments[1].Items.Sum(path => 10L + path.Items.Length));
        List<(int From, int To, IReadOnlyList<int> Path)> routes =
        [
            .. Rows(arguments[1]).Select(path => (path.FirstOrDefault(), path.LastOrDefault(), path)),
        ];
        var paths = routes.ToLookup(route => (route.From, route.To), route => route.Path);
        var report = RoutingValidator.Check(graph.Stored(evaluation), routes, evaluation.Budget);
        return Value.Wrap(new RoutingValue(graph, report, (from, to) => paths[(from, to)].FirstOrDefault([from])));
    }

    private static Value TranslatedRouting(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        var (network, translations) = Cayley(evaluation, arguments[0], "tree_routing");
        var parents = Numbers(arguments[1]);
        var report = TranslatedRoutingValidator.Check(translations, parents, evaluation.Budget);
        var routing = new TreeRouting(network, parents);
        if (
            report.IsValid
            && ChecksInFull(evaluation, translations)
            && report != RoutingValidator.Check(translations.Graph, routing.Paths)
        )
            throw Disagreement(network);
        return Value.Wrap(new RoutingValue(arguments[0].As<GraphValue>(), report, routing.Path));
    }

    private static Value Route(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        var (graph, _, pathOf) = arguments[0].As<RoutingValue>().Valid;
        var path = pathOf(
            graph.Vertex(evaluation, arguments[1]).ToInt32(),
            graph.Vertex(evaluation, arguments[2]).ToInt32()
        );
        evaluation.Budget.Spend(8 + 2L * path.Count);
        return Value.List(path);
    }

    private static Value IsTranslatedGossip(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        var (network, translations) = Cayley(evaluation, arguments[0], "is_translated_gossip");
        var moves = Rows(arguments[1]).Select(row => (Time: row[0], From: row[1], To: row[2]));
        var report = TranslatedGossipValidator.Check(translations, moves, evaluation.Budget);
        if (!ChecksInFull(evaluation, translations) || !moves.All(move => IsVertex(move.From) && IsVertex(move.To)))
            return report.IsValid;
        var full = GossipValidator.Check(translations.Graph, GossipScheme.Translates(network, moves));
        return full.IsValid == report.IsValid ? report.IsValid : throw Disagreement(network);

        bool IsVertex(int number) => number >= 0 && number < network.Order;
    }

    private static Value ArcsByTime(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        evaluation.Budget.Spend(8L * arguments[0].Items.Length);
        var arcs = arguments[0]
            .Items.ToLookup(move => move.Items[0].ToPositiveCount("a time"), move => Value.Tuple(move.Items[1..]));
        var last = arcs.Select(step => step.Key).DefaultIfEmpty().Max();
        evaluation.ChargeList(last);
        return Value.List([.. Enumerable.Range(1, last).Select(time => Value.List([.. arcs[time]]))]);
    }

    private static (Network Network, Translations Translations) Cayley(Evaluation evaluation, Value graph, string word)
    {
        var network = SolverWord.Visited(evaluation, graph, word);
        return (
            network,
            new(graph.As<GraphValue>().Stored(evaluation), network.Arithmetic.Subtract, evaluation.Budget)
        );
    }

    private static bool ChecksInFull(Evaluation evaluation, Translations translations) =>
        translations.Graph.Order <= (evaluation.Confirming ? Limits.FullyConfirmedOrder : Limits.AlwaysCheckedOrder);

    private static InternalErrorException Disagreement(Network network) =>
        new($"the full validator and the one that uses translations disagree on a scheme of {network}");
}
