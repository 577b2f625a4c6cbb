using Window = (int Vertex, int Earliest, int Latest);
using Calls = System.Collections.Generic.Dictionary<(int Time, int From, int To), int>;

namespace Referee.Kernel;

/// <summary>Rules on broadcasts from vertex 0, in which an informed vertex calls at most one neighbour a step.</summary>
internal static class Broadcasts
{
    public const long MostClauses = 5_000_000;

    /// <summary>
    /// A formula, with its variables for calls, that holds of any broadcast which informs vertices within the windows,
    /// once only the first calls that lead to those are kept: v is then informed from step near[v] to due[v], or never.
    /// </summary>
    public static (Formula Formula, Calls Calls) Encode(Graph graph, Window[] windows)
    {
        Require((long)graph.Order * graph.Steps.Count <= MostClauses, "the formula is too large");
        Require(graph.Spheres().Count > 0 && windows.All(w => graph.Has(w.Vertex)), "a listed vertex does not exist");
        var (near, due, degree) = (graph.Distances, Deadlines(graph, windows), graph.Steps.Count);
        var moments = due.Sum(pair => pair.Value - near[pair.Key] + 1L);
        Require(moments <= MostClauses / (2 + degree * (degree + 5L) / 2), "the formula is too large");
        var (variables, informed, calls) = (1, new Dictionary<(int, int), int>(), new Calls());
        List<int[]> clauses =
        [
            [1],
        ];
        int Informed(int v, int t) => informed.GetValueOrDefault((v, Math.Min(t, due.GetValueOrDefault(v))), -1);
        foreach (var v in due.Keys.Order())
            for (var t = near[v]; t <= due[v]; t++)
                informed[(v, t)] = v == 0 ? 1 : ++variables;
        foreach (var ((v, t), after) in informed.Where(moment => moment.Value > 1).OrderBy(moment => moment.Value))
        {
            var (before, first) = (Informed(v, t - 1), variables + 1);
            foreach (var u in graph.Neighbours(v).Where(u => near[u] < t))
            {
                var call = calls[(t, u, v)] = ++variables;
                clauses.AddRange([-call, Informed(u, t - 1)], [-call, -before], [-call, after]);
            }
            clauses.AddRange([-before, after], [-after, before, .. Enumerable.Range(first, variables + 1 - first)]);
        }
        foreach (var rivals in calls.GroupBy(call => (call.Key.Time, call.Key.From), call => call.Value))
            clauses.AddRange(rivals.SelectMany(x => rivals.Where(y => x < y).Select(y => new[] { -x, -y })));
        foreach (var (v, earliest, latest) in windows)
            clauses.AddRange([Informed(v, latest)], [-Informed(v, Math.Max(earliest, 0) - 1)]);
        return (new(variables, clauses), calls);
    }

    /// <summary>Automorphisms that fix 0 map broadcasts to broadcasts, so some best one first calls a vertex that none lowers.</summary>
    public static Window[] Within(Graph graph, int steps, int[] targets, int[][] maps)
    {
        var vertices = Enumerable.Range(0, graph.Order);
        bool KeepsEdges(int[] f) => vertices.All(v => graph.Neighbours(v).All(u => graph.AreAdjacent(f[v], f[u])));
        Require(maps.All(f => f[0] == 0 && f.Order().SequenceEqual(vertices) && KeepsEdges(f)), "a map is no symmetry");
        var notFirst = graph.Steps.Where(v => maps.Any(map => map[v] < v));
        return [.. targets.Select(v => (v, 0, steps)), .. notFirst.Select(v => (v, 2, steps))];
    }

    /// <summary>The steps of its chain of calls identify a vertex, so at most C(steps, t) are informed through t calls.</summary>
    public static bool MayReach(int steps, int distance, long count)
    {
        for (long t = steps, ways = 1; t >= Math.Max(distance, 0) && count > 0; ways = ways * t / (steps - t + 1), t--)
            count -= ways;
        return count <= 0;
    }

    internal static Fact[] Scheme(Graph graph, JsonElement json)
    {
        var steps = json.Int("steps");
        Require(Times(graph, json).All(t => t >= 0 && t <= steps), $"a vertex is not informed by step {steps}");
        return [Fact.AtMost(Apply(Word.BroadcastTime, graph.Name), steps, "by the given calls")];
    }

    internal static Fact[] Counting(Graph graph, JsonElement json)
    {
        var (steps, distance) = (json.Int("steps"), json.Int("distance"));
        Require(!MayReach(steps, distance, graph.Spheres().Skip(distance).Sum()), "the count allows these steps");
        return
        [
            Fact.AtLeast(Apply(Word.BroadcastTime, graph.Name), steps + 1L, $"by counting from distance {distance} on"),
        ];
    }

    internal static Fact[] Refutation(Graph graph, JsonElement json)
    {
        var (steps, maps) = (json.Int("steps"), json.Field("symmetries").Each(map => map.Ints()));
        var windows = Within(graph, steps, json.Field("targets").Ints(), maps);
        Lrat.Check(Encode(graph, windows).Formula, json.Field("proof").Text());
        return
        [
            Fact.AtLeast(
                Apply(Word.BroadcastTime, graph.Name),
                steps + 1L,
                $"the formula for {steps} steps is refuted"
            ),
        ];
    }

    // In a connected graph a partial broadcast can go on to inform the other vertices.
    internal static Fact[] Fits(Graph graph, JsonElement json)
    {
        var fits = json.Field("fits").GetBoolean();
        Window[] windows = json.Field("windows").Each(w => (w.Int("vertex"), w.Int("earliest"), w.Int("latest")));
        if (!fits)
            Lrat.Check(Encode(graph, windows).Formula, json.Field("proof").Text());
        else if (Times(graph, json) is var time && graph.Spheres().Count > 0)
            foreach (var (v, earliest, latest) in windows)
                Require(time[v] >= Math.Max(earliest, 0) && time[v] <= latest, $"{v} misses its window");
        Term[] triples = [.. windows.Select(window => Tuple(window.Vertex, window.Earliest, window.Latest))];
        var listed = Application.List(Sort.TupleOf(Sort.Integer, Sort.Integer, Sort.Integer), triples);
        var subject = Apply(Word.BroadcastFits, graph.Name, listed);
        return [Fact.Truth(subject, fits, fits ? "by the given calls" : "its formula is refuted")];
    }

    // Vertex v is called by from[v] in step time[v], or never if that is negative.
    private static int[] Times(Graph graph, JsonElement json)
    {
        var (time, from) = (json.Field("time").Ints(), json.Field("from").Ints());
        Require(time is [0, ..] && time.Length == graph.Order, "each vertex needs a time, and vertex 0 the time 0");
        int[] called = [.. Enumerable.Range(1, graph.Order - 1).Where(v => time[v] >= 0)];
        Require(called.All(v => graph.AreAdjacent(from[v], v)), "a call follows no edge");
        Require(called.All(v => time[from[v]] >= 0 && time[from[v]] < time[v]), "a caller is not yet informed");
        Require(called.DistinctBy(v => (time[v], from[v])).Count() == called.Length, "a vertex calls twice in a step");
        return time;
    }

    // The last step in which a vertex can serve a window is its end less their distance; earlier than near[v], never.
    private static Dictionary<int, int> Deadlines(Graph graph, Window[] windows)
    {
        Dictionary<int, int> due = [];
        PriorityQueue<int, long> queue = new(windows.Select(w => (w.Vertex, -(long)w.Latest)));
        while (queue.TryDequeue(out var v, out var key))
            if (-key >= graph.Distances[v] && due.TryAdd(v, (int)-key))
                queue.EnqueueRange(graph.Neighbours(v), key + 1);
        return due;
    }
}
