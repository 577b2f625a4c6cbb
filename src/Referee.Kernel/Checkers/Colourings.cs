namespace Referee.Kernel;

/// <summary>The rules that bound the chromatic number and the independence number.</summary>
internal static class Colourings
{
    public const int MostArcs = 100_000_000;
    public const int MostClauses = 10_000_000;
    public const int MostStates = 2_000_000;
    public const int MostVisits = 50_000_000;

    /// <summary>Satisfiable if k colours suffice, since they can be renamed to count up along the clique.</summary>
    public static Formula Colourable(Graph graph, int k, int[] clique)
    {
        Require(k >= 1 && (long)k * graph.Order * (graph.Steps.Count + 1) <= MostClauses, "k is out of range");
        int Has(int v, int colour) => v * k + colour + 1;
        List<int[]> clauses = [.. Clique(graph, clique).Take(k).Select((v, colour) => new[] { Has(v, colour) })];
        foreach (var v in Vertices(graph))
        {
            clauses.Add([.. Enumerable.Range(Has(v, 0), k)]);
            foreach (var u in graph.Neighbours(v).Where(u => u > v))
                clauses.AddRange(Enumerable.Range(0, k).Select(c => new[] { -Has(v, c), -Has(u, c) }));
        }
        return new(graph.Order * k, clauses);
    }

    internal static Fact[] Uncolourable(Graph graph, JsonElement json)
    {
        var k = json.Int("k");
        Lrat.Check(Colourable(graph, k, json.Field("clique").Ints()), json.Field("proof").Text());
        return [Fact.AtLeast(Apply(Word.ChromaticNumber, graph.Name), k + 1, $"a proof refutes every {k}-colouring")];
    }

    internal static Fact[] Colouring(Graph graph, JsonElement json)
    {
        var colours = json.Field("colours").Ints();
        Require(colours.Length == graph.Order, "there must be one colour for each vertex");
        var proper = Vertices(graph).All(v => graph.Neighbours(v).All(u => colours[u] != colours[v]));
        Require(proper, "an edge has one colour");
        return
        [
            Fact.AtMost(Apply(Word.ChromaticNumber, graph.Name), colours.Distinct().Count(), "by the given colouring"),
        ];
    }

    internal static Fact[] IndependentSet(Graph graph, JsonElement json)
    {
        var set = json.Field("vertices").Ints().ToHashSet();
        Require(set.All(graph.Has), "a vertex is not in the graph");
        var neighbours = Vertices(graph).Where(set.Contains).SelectMany(graph.Neighbours);
        Require(!neighbours.Any(set.Contains), "an edge is inside the set");
        return [Fact.AtLeast(Apply(Word.IndependenceNumber, graph.Name), set.Count, "by the given independent set")];
    }

    // The n translates of a w-clique hold each vertex w times, and each meets an independent set at most once.
    internal static Fact[] CliqueBound(Graph graph, JsonElement json) =>
        Sparse(graph, graph.Order / Clique(graph, json.Field("vertices").Ints()).Length, "by a clique's translates");

    // Tries each vertex in and out of a set, and keeps the largest count for each choice of later vertices ruled out.
    // A translation rotates the layers, so by the cycle lemma a set past the bound has a translate that holds its
    // share of every first few layers. Counts below that share are dropped, and none may be left at the end.
    internal static Fact[] Sweep(Graph graph, JsonElement json)
    {
        var (order, layer, bound) = (json.Field("order").Ints(), json.Int("layer"), json.Int("bound"));
        Require(order.Order().SequenceEqual(Vertices(graph)), "each vertex must occur once");
        var (n, place) = (graph.Order, Vertices(graph).OrderBy(p => order[p]).ToArray());
        Require(layer >= 1 && n % layer == 0, "the layer must divide the order");
        var turn = graph.Subtract(order[layer % n], order[0]);
        var rotates = order.All(v => place[graph.Add(v, turn)] / layer == (place[v] + layer) % n / layer);
        Require(rotates, "the layers do not rotate");
        var (bits, free) = (new UInt128[n], new Stack<UInt128>(Enumerable.Range(0, 128).Select(i => UInt128.One << i)));
        Dictionary<UInt128, int> counts = new() { [0] = 0 };
        for (int p = 0, visits = 0; p < n; p++)
        {
            Require(counts.Count <= MostStates && (visits += counts.Count) <= MostVisits, "the sweep is too long");
            var (own, later, next) = (bits[order[p]], UInt128.Zero, new Dictionary<UInt128, int>(counts.Count));
            foreach (var u in graph.Neighbours(order[p]).Where(u => place[u] > p))
            {
                Require(bits[u] != 0 || free.TryPop(out bits[u]), "the sweep is too wide");
                later |= bits[u];
            }
            var share = (bound + 1L) * ((p + 1) / layer * layer);
            void Keep(UInt128 ruledOut, int count)
            {
                if ((long)count * n >= share)
                    next[ruledOut] = Math.Max(count, next.GetValueOrDefault(ruledOut));
            }
            foreach (var (ruledOut, count) in counts)
            {
                Keep(ruledOut & ~own, count);
                if ((ruledOut & own) == 0)
                    Keep(ruledOut | later, count + 1);
            }
            if (own != 0)
                free.Push(own);
            counts = next;
        }
        Require(counts.Count == 0, "a larger independent set exists");
        return Sparse(graph, bound, "by an exhaustive sweep");
    }

    // Each colour is an independent set.
    private static Fact[] Sparse(Graph graph, long bound, string why) =>
        [
            Fact.AtMost(Apply(Word.IndependenceNumber, graph.Name), bound, why),
            Fact.AtLeast(
                Apply(Word.ChromaticNumber, graph.Name),
                (graph.Order - 1) / bound + 1,
                $"by class sizes, {why}"
            ),
        ];

    private static int[] Clique(Graph graph, int[] clique)
    {
        var set = Vertices(graph).Where(clique.ToHashSet().Contains).ToHashSet();
        Require(set.Count > 0 && set.Count == clique.Length, "a clique must list distinct vertices");
        Require(set.All(v => graph.Neighbours(v).Count(set.Contains) == set.Count - 1), "the clique lacks an edge");
        return clique;
    }

    private static IEnumerable<int> Vertices(Graph graph) =>
        (long)graph.Order * graph.Steps.Count <= MostArcs
            ? Enumerable.Range(0, graph.Order)
            : throw new RejectedException("the graph has too many edges");
}
