namespace Referee.Kernel;

/// <summary>
/// Gossip and routing. A step is named by its place in <see cref="Graph.Steps"/>, and <c>arrivals[v]</c> is the step by
/// which a spanning tree from vertex 0 enters v. Every source uses its own translate of that tree.
/// </summary>
internal static class Traffic
{
    private const long MostArcs = 60_000_000;
    private const long MostRerouted = 400_000_000;

    // Two translates meet on an arc only if they take the same step at the same time. And the messages from distance t
    // or more reach a vertex from time t on, at most one by each arc at a time.
    public static Fact[] Gossip(Graph graph, JsonElement json)
    {
        var ((arrivals, parents), times) = (Tree(graph, json), json.Field("times").Ints());
        Require(times.Length == graph.Order && times[0] == 0 && times.All(graph.Has), "the times are out of range");
        var taken = new bool[(times.Max() + 1) * graph.Steps.Count];
        for (var v = 1; v < graph.Order; v++)
        {
            Require(times[parents[v]] < times[v], "a message is sent on before it has arrived");
            Require(!taken[times[v] * graph.Steps.Count + arrivals[v]], "two messages share an arc");
            taken[times[v] * graph.Steps.Count + arrivals[v]] = true;
        }
        var (spheres, least, subject) = (graph.Spheres(), 0L, Apply(Word.GossipTime, graph.Name));
        for (int t = 1, far = graph.Order - 1; far > 0; far -= spheres[t++])
            least = Math.Max(least, t - 1 + Ceiling(far, graph.Steps.Count));
        return
        [
            Fact.AtMost(subject, times.Max(), "by the given scheme"),
            Fact.AtLeast(subject, least, "by counting the messages that a vertex must receive"),
        ];
    }

    // Each group of "detours" has "sources" that follow its "words" of steps in place of the tree's paths to the same
    // ends. No path is shorter than the distance, so all are shortest exactly if the loads add up to the distances.
    public static Fact[] Routing(Graph graph, JsonElement json)
    {
        var ((arrivals, parents), steps) = (Tree(graph, json), graph.Steps.ToArray());
        var groups = json.Field("detours").Each(g => (Sources: g.Field("sources").Ints(), Words: g.Field("words")));
        var sources = groups.SelectMany(group => group.Sources).ToList();
        Require(sources.All(graph.Has) && sources.Distinct().Count() == sources.Count, "a source is wrong or repeated");
        // If all sources do alike, the arcs of one step have one load, and one row of loads stands for all.
        var rows = groups.All(group => group.Sources.Length == graph.Order) ? 1 : graph.Order;
        var (uses, work) = (Uses(arrivals, parents, steps.Length), 0L);
        long[][] loads = [.. Enumerable.Range(0, rows).Select(_ => uses.ToArray())];
        foreach (var (from, words) in groups)
        {
            HashSet<int> ends = [0];
            foreach (var word in words.Each(Reading.Ints))
            {
                var (end, replaced) = (word.Aggregate(0, (v, i) => graph.Add(v, steps[i])), new Stack<int>());
                Require(ends.Add(end), "a detour returns to its source or ends where another does");
                for (var v = end; v != 0; v = parents[v])
                    replaced.Push(arrivals[v]);
                work += (rows == 1 ? 1L : from.Length + 1) * (word.Length + replaced.Count);
                Require(work <= MostRerouted, "the detours are too long");
                foreach (var (path, change) in new[] { (word, 1), (replaced.ToArray(), -1) })
                foreach (var source in rows == 1 ? [0] : from)
                    for (int k = 0, v = source; k < path.Length; v = graph.Add(v, steps[path[k++]]))
                        loads[v % rows][path[k]] += change;
            }
        }
        var (back, distances) = (Opposites(graph), graph.Distances.Sum(distance => (long)distance));
        var edges = loads.SelectMany((at, v) => steps.Select((s, i) => at[i] + loads[graph.Add(v, s) % rows][back[i]]));
        var (edge, arc) = (edges.Append(0).Max(), loads.SelectMany(row => row).Append(0).Max());
        var minimal = loads.Sum(row => row.Sum()) == rows * distances;
        Fact Bound(Term subject, bool ofEdges) => Fact.AtMost(subject, ofEdges ? edge : arc, "by the given routing");
        return [.. Indices(graph, true, minimal, Bound), .. Average(graph, true, distances, Math.Max(1, steps.Length))];
    }

    // Give each step a weight. The paths from a source weigh at least as much as the lightest ones, which the rule
    // bounds below by "potentials" that no usable arc raises by more than its weight.
    public static Fact[] Weights(Graph graph, JsonElement json)
    {
        var (weights, minimal) = (json.Field("weights").Ints(), json.Field("minimal").GetBoolean());
        var potentials = json.Field("potentials").Each(item => item.GetInt64());
        Require(potentials.Length == Small(graph).Order, "the potentials must cover the vertices");
        Require(potentials[0] == 0, "the potentials must start from 0");
        Require(weights.All(w => w >= 0) && weights.Any(w => w > 0), "the weights must not be negative or all 0");
        Require(weights.SequenceEqual(Opposites(graph).Select(i => weights[i])), "opposite steps must weigh the same");
        Require(!graph.Distances.Contains(-1), $"{graph} is not connected");
        for (var v = 0; v < graph.Order; v++)
            foreach (var (u, weight) in graph.Neighbours(v).Zip(weights))
                if (!minimal || graph.Distances[u] > graph.Distances[v])
                    Require(potentials[u] <= potentials[v] + weight, "an arc climbs by more than its weight");
        return [.. Average(graph, !minimal, potentials.Sum(), weights.Sum(w => (long)w))];
    }

    // Some arc carries at least the weighted average of the loads, and some edge twice that.
    private static IEnumerable<Fact> Average(Graph graph, bool general, long carried, long weight) =>
        Indices(graph, general, true, (subject, ofEdges) =>
            Fact.AtLeast(subject, Ceiling(ofEdges ? 2 * carried : carried, weight), "by the average load")
        );

    private static IEnumerable<Fact> Indices(Graph graph, bool general, bool minimal, Func<Term, bool, Fact> bound)
    {
        Fact[] Both(Word ofEdges, Word ofArcs) =>
            [bound(Apply(ofEdges, graph.Name), true), bound(Apply(ofArcs, graph.Name), false)];
        return
        [
            .. general ? Both(Word.EdgeForwardingIndex, Word.ArcForwardingIndex) : [],
            .. minimal ? Both(Word.MinimalEdgeForwardingIndex, Word.MinimalArcForwardingIndex) : [],
        ];
    }

    private static (int[] Arrivals, int[] Parents) Tree(Graph graph, JsonElement json)
    {
        var (arrivals, steps) = (json.Field("arrivals").Ints(), graph.Steps.ToArray());
        Require(arrivals.Length == Small(graph).Order, "each vertex needs an arrival");
        var parents = new int[graph.Order];
        for (var v = 1; v < parents.Length; v++)
            parents[v] = graph.Subtract(v, steps[arrivals[v]]);
        return (arrivals, parents);
    }

    // How often the paths from 0 take each step. Leaves are folded into their parents, which a cycle never is.
    private static long[] Uses(int[] arrivals, int[] parents, int degree)
    {
        var (children, below, uses) = (new int[parents.Length], new int[parents.Length], new long[degree]);
        Array.ForEach(parents, parent => children[parent]++);
        for (var leaf = 1; leaf < parents.Length; leaf++)
        for (var v = leaf; v != 0 && children[v] == 0; v = parents[v])
        {
            (children[v], children[parents[v]]) = (-1, children[parents[v]] - 1);
            uses[arrivals[v]] += below[v] + 1;
            below[parents[v]] += below[v] + 1;
        }
        Require(below[0] == parents.Length - 1, "the arrivals form a cycle");
        return uses;
    }

    // Negation permutes the ascending steps and is its own inverse, so sorting by it gives each step's opposite.
    private static int[] Opposites(Graph graph) =>
        [.. graph.Steps.Index().OrderBy(step => graph.Subtract(0, step.Item)).Select(step => step.Index)];

    private static Graph Small(Graph graph) =>
        (long)graph.Order * graph.Steps.Count <= MostArcs
            ? graph
            : throw new RejectedException("there are too many arcs");

    private static long Ceiling(long a, long b) => (a + b - 1) / b;
}
