using static Referee.Kernel.ArithmeticWords;

namespace Referee.Kernel;

/// <summary>
/// The words on Cayley graphs, on values in their domains. Null for other words, and for a graph that is not rebuilt:
/// one past <see cref="Graph.LargestOrder"/>, or one that is given by a rule.
/// </summary>
internal sealed class GraphWords
{
    private readonly Dictionary<Term, Graph> _built = [];
    private readonly HashSet<Graph> _searched = [];

    public Term? Apply(Term call) =>
        call switch
        {
            (Word.Circulant or Word.DirectedCirculant, [var n, var jumps]) => Cayley(
                [n],
                [.. jumps.Args.Select(jump => new[] { jump })],
                call.Head == Word.DirectedCirculant
            ),
            (Word.Cayley, [var periods, var steps]) => Cayley(
                periods.Args,
                [.. steps.Args.Select(step => step.Args)],
                false
            ),
            (Word.EJ or Word.Gaussian, [var x, var y]) => Lattice(Value(x), Value(y), call.Head == Word.EJ),
            (_, [{ Sort.Kind: SortKind.Graph } name, ..]) when _built.TryGetValue(name, out var graph) => Local(
                call,
                graph
            ) ?? Measured(call, graph),
            _ => null,
        };

    private static BigInteger Value(Term numeral) => ((Numeral)numeral).Value.Top;

    private Term? Cayley(Term[] periods, Term[][] steps, bool isDirected)
    {
        if (periods.Aggregate((Fraction)1, (order, period) => order * Value(period)) > Graph.LargestOrder)
            return null;
        var orders = Array.ConvertAll(periods, period => (int)Value(period));
        var reduced = Array.ConvertAll(steps, step => step.Select((x, i) => (int)Mod(Value(x), orders[i])).ToArray());
        return Named(Graph.Cayley(orders, reduced, isDirected));
    }

    private Term? Lattice(BigInteger x, BigInteger y, bool triangular) =>
        x * x + (triangular ? x * y : 0) + y * y <= Graph.LargestOrder
            ? Named(Graph.Lattice((long)x, (long)y, triangular))
            : null;

    private Term Named(Graph graph)
    {
        _built.TryAdd(graph.Name, graph);
        return graph.Name;
    }

    // The order is a multiple of every element, so coordinates can be taken modulo it.
    private static int Vertex(Graph graph, Term vertex) =>
        vertex is Numeral
            ? (int)Mod(Value(vertex), graph.Order)
            : graph.Vertex((long)Mod(Value(vertex[0]), graph.Order), (long)Mod(Value(vertex[1]), graph.Order));

    private Term? Local(Term call, Graph graph)
    {
        Meter.Tick(graph.Steps.Count);
        return call.Head switch
        {
            Word.Regular or Word.Described => true,
            Word.Directed => graph.IsDirected,
            Word.Cyclic => graph.IsCyclic,
            Word.Planar => graph.Rank == 2,
            Word.IsEJ => graph.Name.Head == Word.EJ,
            Word.Order => graph.Order,
            Word.Degree => graph.Steps.Count,
            Word.EdgeCount => (long)graph.Order * graph.Steps.Count / (graph.IsDirected ? 1 : 2),
            Word.Jumps => Integers(graph.Steps.Where(step => 2 * step <= graph.Order)),
            Word.VertexNumber => Vertex(graph, call[1]),
            Word.Position => Tuple([.. graph.Point(Vertex(graph, call[1])).Select(x => (Term)x)]),
            Word.Neighbours => Integers(graph.Neighbours(Vertex(graph, call[1])).Order()),
            Word.Adjacent => graph.AreAdjacent(Vertex(graph, call[1]), Vertex(graph, call[2])),
            Word.SameGraph when _built.TryGetValue(call[1], out var other) => AreSame(graph, other),
            Word.IsHamiltonCycle => IsHamiltonCycle(graph, Array.ConvertAll(call[1].Args, v => Vertex(graph, v))),
            Word.IsFrobeniusCirculant => GraphSearches.IsFrobeniusCirculant(graph),
            _ => (Term?)null,
        };
    }

    private Term? Measured(Term call, Graph graph)
    {
        int Offset() => graph.Subtract(Vertex(graph, call[2]), Vertex(graph, call[1]));
        return call.Head switch
        {
            Word.Joined => Distances(graph, isScanned: false)[Offset()] >= 0,
            Word.Distance => Distances(graph, isScanned: false)[Offset()],
            Word.Connected => !Distances(graph).Contains(-1),
            Word.Diameter => Distances(graph).Max(),
            Word.Wiener => DistanceSum(graph) * graph.Order / (graph.IsDirected ? 1 : 2),
            Word.MeanDistance => new Numeral(new(DistanceSum(graph), graph.Order - 1), Sort.Rational),
            Word.Sphere => VerticesAt(graph, Value(call[1])).Count(),
            Word.VerticesAt => Integers(VerticesAt(graph, Value(call[1]))),
            Word.Spheres => Integers(Scanned(graph).ReachedSpheres()),
            Word.ShortestPaths => ShortestPaths(Scanned(graph))[Offset()],
            Word.Hamiltonian => Decided(GraphSearches.IsHamiltonian(Scanned(graph))),
            Word.Isomorphic when _built.TryGetValue(call[1], out var other) => Decided(
                GraphSearches.AreIsomorphic(graph, other)
            ),
            _ => (Term?)null,
        };
    }

    private static Term? Decided(bool? answer) => answer is { } truth ? truth : (Term?)null;

    private IReadOnlyList<int> Distances(Graph graph, bool isScanned = true)
    {
        if (_searched.Add(graph))
            Meter.Tick(graph.Order * (4 + (long)graph.Steps.Count * graph.Rank / 4));
        Meter.Tick(isScanned ? graph.Order / 8 : 0);
        return graph.Distances;
    }

    private Graph Scanned(Graph graph)
    {
        Distances(graph);
        return graph;
    }

    private BigInteger DistanceSum(Graph graph) => Distances(graph).Sum(distance => (long)distance);

    private IEnumerable<int> VerticesAt(Graph graph, BigInteger radius)
    {
        var distances = Distances(graph);
        return radius.Sign < 0 ? [] : Enumerable.Range(0, graph.Order).Where(v => distances[v] == radius);
    }

    private static bool AreSame(Graph graph, Graph other)
    {
        Meter.Tick(graph.Order * (1L + graph.Steps.Count));
        return graph.Order == other.Order
            && Enumerable
                .Range(0, graph.Order)
                .All(v => graph.Neighbours(v).Order().SequenceEqual(other.Neighbours(v).Order()));
    }

    private static bool IsHamiltonCycle(Graph graph, int[] cycle) =>
        cycle.Length >= 3
        && cycle.Length == graph.Order
        && cycle.Distinct().Count() == graph.Order
        && cycle.Index().All(stop => graph.AreAdjacent(stop.Item, cycle[(stop.Index + 1) % cycle.Length]));

    private static BigInteger[] ShortestPaths(Graph graph)
    {
        Meter.Tick(graph.Order * (8 + (long)graph.Steps.Count * graph.Rank));
        BigInteger[] paths = [1, .. new BigInteger[graph.Order - 1]];
        foreach (var v in Enumerable.Range(0, graph.Order).OrderBy(v => graph.Distances[v]))
        foreach (var next in graph.Neighbours(v).Where(next => graph.Distances[next] == graph.Distances[v] + 1))
        {
            Meter.Tick(1 + paths[v].GetBitLength() / 1024);
            paths[next] += paths[v];
        }
        return paths;
    }
}
