using System.Text.Json;
using Referee.Audit.Scenes;
using Referee.Foundation;
using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Language.Values;
using Referee.Networks;
using Referee.Solving;
using Referee.Solving.Broadcasting;
using Referee.Solving.Colouring;
using Referee.Solving.Traffic;

namespace Referee.Documents.Pictures;

/// <summary>
/// Chooses the picture of a counterexample's graph by the words of its failed condition: the witness of a word that
/// has one, and otherwise the distances, with whatever the condition names marked.
/// </summary>
internal sealed class ScenePictures
{
    private readonly Scene _scene;
    private readonly Network _network;
    private readonly GraphPictures _pictures;
    private readonly List<WordCall> _questions;

    private ScenePictures(Scene scene, Layout layout, string name)
    {
        (_scene, _network, _pictures) = (scene, layout.Network, new(layout, name));
        _questions = [.. scene.Calls.Where(call => call.Arguments is [var first, ..] && IsGraphOf(scene, first))];
    }

    /// <returns>No picture if the graph is large, and whether it shows more than the bare graph.</returns>
    public static (Picture? Picture, bool IsSpecific) Of(Scene scene)
    {
        if (scene.Graph is not CayleyGraph { Network: var network } || network.Order > Limits.IllustratedOrder)
            return default;
        // A triple loop keeps the name and the orientation that the claim gave it.
        var written = scene
            .Constructions.FirstOrDefault(call => call.Name == "TL" && IsGraphOf(scene, call.Result))
            ?.Arguments;
        if (
            Layout.Of(network, written is [_, var a, _, var c] ? (c.ToInteger(), a.ToInteger()) : null)
            is not { } layout
        )
            return default;
        var pictures = new ScenePictures(
            scene,
            layout,
            written is null ? $"{network}" : $"TL({string.Join(", ", written)})"
        );
        try
        {
            return
                pictures._questions.Select(pictures.Witness).FirstOrDefault(picture => picture is not null)
                    is { } witness
                ? (witness, true)
                : pictures.Distances();
        }
        // A search ran out of work, or what the claim offers as a vertex is none.
        catch (Exception failure) when (failure is BudgetExceededException or UndefinedException)
        {
            return (pictures._pictures.Distances([], null), false);
        }
    }

    private static bool IsGraphOf(Scene scene, Value value) =>
        value.Payload is GraphValue graph && $"{graph}" == $"{scene.Graph}";

    private static string Standing(Bounds bounds, string ifExact) =>
        bounds.IsExact ? ifExact : $"The optimum is from {bounds.Lower} to {bounds.Upper}.";

    private Picture? Witness(WordCall call)
    {
        switch (call.Name)
        {
            case "chromatic_number":
                var fewest = Best(new ChromaticNumber());
                return _pictures.Colouring(
                    ChromaticNumber.ColouringOf(fewest),
                    Standing(fewest, "Fewer do not suffice.")
                );
            case "independence_number":
                var most = Best(new IndependenceNumber());
                return _pictures.IndependentSet(IndependenceNumber.SetOf(most), Standing(most, "None is larger."));
            case "broadcast_time":
                var broadcast = Best(new BroadcastTime());
                return Fastest("broadcast", broadcast, BroadcastTime.SchemeOf(broadcast).Calls, "");
            case "gossip_time":
                var gossip = Best(new GossipTime());
                return Fastest(
                    "gossip",
                    gossip,
                    GossipTime.SchemeOf(gossip, _network).Moves,
                    " Every other message makes the same moves, shifted to its source."
                );
            case "broadcast_fits" when call.Result.IsTrue:
                return Fitting(call.Arguments[1]);
            case "is_broadcast":
                return Offered("broadcast", call);
            case "is_translated_gossip":
                return Offered("gossip", call);
            default:
                return null;
        }
    }

    private Bounds Best(Objective objective) =>
        new Optimum(objective, _network, _scene.Solver, new(Limits.PictureWork)).Settle();

    private Picture Fastest(
        string kind,
        Bounds bounds,
        IEnumerable<(int Time, int From, int To)> calls,
        string remark
    ) =>
        _pictures.Scheme(
            kind,
            $"A {kind} of {Phrases.Count(bounds.Upper, "step")}",
            Standing(bounds, "None is shorter.") + remark,
            [.. calls],
            []
        );

    // Calls that leave the edges, or reach a vertex twice, have no place in the picture.
    private Picture? Offered(string kind, WordCall question)
    {
        (int Time, int From, int To)[] calls = Array.ConvertAll(question.Arguments[1].Items, call =>
            (call.Items[0].ToInt32(), _scene.NumberOf(call.Items[1]), _scene.NumberOf(call.Items[2]))
        );
        var isDrawable =
            calls.DistinctBy(call => call.To).Count() == calls.Length
            && calls.All(call =>
                call.Time is > 0 and <= Limits.IllustratedOrder && _network.AreAdjacent(call.From, call.To)
            );
        return isDrawable
            ? _pictures.Scheme(
                kind,
                $"The claim's {kind}",
                question.Result.IsTrue ? "It is valid." : "It is not valid.",
                calls,
                []
            )
            : null;
    }

    private Picture Fitting(Value listed)
    {
        (int Vertex, int Earliest, int Latest)[] windows = Array.ConvertAll(listed.Items, window =>
            (_scene.NumberOf(window.Items[0]), window.Items[1].ToInt32(), window.Items[2].ToInt32())
        );
        var fact = BroadcastQuery.Fits(_network, windows, SatBackend.Builtin, new(Limits.PictureWork)).Json;
        var scheme = new BroadcastScheme(
            fact.GetProperty("time").Deserialize<int[]>()!,
            fact.GetProperty("from").Deserialize<int[]>()!
        );
        // The solver is free to make calls that lead to none of the listed vertices.
        HashSet<int> needed = [0];
        foreach (var window in windows)
            for (var v = window.Vertex; needed.Add(v); )
                v = scheme.From[v];
        // A window that every vertex has is said once, since circling them all would single out none.
        var byWindow = windows
            .GroupBy(window => (window.Earliest, window.Latest), window => window.Vertex)
            .ToLookup(group => group.Append(0).Distinct().Count() == _network.Order);
        return _pictures.Scheme(
            "broadcast",
            needed.Count == _network.Order ? "A broadcast" : "The start of a broadcast",
            "It meets the conditions of the claim."
                + string.Concat(byWindow[true].Select(group => $" Every vertex is due {Due(group.Key)}.")),
            [.. scheme.Calls.Where(call => needed.Contains(call.To))],
            [
                .. byWindow[false]
                    .Select(group => new Mark($"{string.Join(", ", group)}, due {Due(group.Key)}", [.. group])),
            ]
        );
    }

    private static string Due((int Earliest, int Latest) window) =>
        window.Earliest == window.Latest ? $"in step {window.Latest}"
        : window.Earliest <= 1 ? $"by step {window.Latest}"
        : $"in steps {window.Earliest} to {window.Latest}";

    private (Picture, bool) Distances()
    {
        var distances = Search.Distances(_network);
        List<Mark> marks =
        [
            .. _scene.Vertices.Select(bound => new Mark(
                $"{bound.Local.Name} = {bound.Value}",
                [_scene.NumberOf(bound.Value)]
            )),
        ];
        int? pathsTo = null;
        foreach (var call in _questions)
            switch (call.Name, call.Arguments)
            {
                case ("sphere" or "vertices_at", [_, { IsSmall: true, Small: >= 0 } radius]):
                    Sphere(radius.Small);
                    break;
                case ("diameter", _) when _questions.Count == 1:
                    Sphere(distances.Max());
                    break;
                case ("distance" or "shortest_paths" or "adjacent", [_, var from, var to]):
                    var (u, v) = (_scene.NumberOf(from), _scene.NumberOf(to));
                    pathsTo ??= u == 0 || v == 0 && !_network.IsDirected ? u + v : null;
                    int[] ends =
                    [
                        .. new[] { u, v }.Where(end => end != 0).Except(marks.SelectMany(mark => mark.Vertices)),
                    ];
                    marks.AddRange(ends.Select(end => new Mark($"vertex {end}", [end])));
                    break;
            }
        marks = [.. marks.DistinctBy(mark => mark.Phrase)];
        return (_pictures.Distances(marks, pathsTo), marks.Count > 0);

        void Sphere(long radius)
        {
            int[] sphere = [.. Enumerable.Range(0, distances.Length).Where(v => distances[v] == radius)];
            if (sphere.Length > 0)
                marks.Add(
                    new(
                        $"the {(sphere.Length == 1 ? "one vertex" : $"{sphere.Length} vertices")} at distance {radius}",
                        sphere
                    )
                );
        }
    }
}
