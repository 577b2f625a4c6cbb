namespace Referee.Kernel;

// Graphs, their vertices and their distances.
internal static partial class Signatures
{
    private static Signature[] Graphs =>
        [
            Row(Word.Circulant, "Circulant", [Integer, ListOf(Integer)], Graph).Where(HasNoLoop),
            Row(Word.DirectedCirculant, "DirectedCirculant", [Integer, ListOf(Integer)], Graph).Where(HasNoLoop),
            Row(Word.TripleLoop, "TL", [Integer, Integer, Integer, Integer], Graph)
                .MeansByCall(c => Apply(Word.Circulant, c[0], Application.List(Sort.Integer, c.Args[1..])))
                .WhereItsDefinitionHas(),
            Row(Word.Cayley, "Cayley", [ListOf(Integer), ListOf(ListOf(Integer))], Graph).Where(AreSteps),
            Row(Word.EJ, "EJ", [Integer, Integer], Graph).Where((c, d) => IsPositive(EisensteinNorm(c, d))),
            Row(Word.EJModulo, "EJ", [Eisenstein], Graph)
                .Means(z => Apply(Word.EJ, X(z), Y(z)))
                .WhereItsDefinitionHas(),
            Row(Word.Gaussian, "Gaussian", [Integer, Integer], Graph).Where((a, b) => IsPositive(GaussianNorm(a, b))),
            Row(Word.GraphByRule, "Graph", [Integer, FunctionOf(Integer, ListOf(Integer))], Graph)
                .Where((n, rule) => Definedness.OnEveryItem(Apply(Word.Range, 0, n - 1), rule))
                .Opaque(),
            Row(Word.Directed, "directed", [Graph], Truth).Auxiliary(),
            Row(Word.Regular, "regular", [Graph], Truth).Auxiliary(),
            // It is a Cayley graph of an abelian group, given by its periods and steps.
            Row(Word.Described, "described", [Graph], Truth).Auxiliary(),
            // It is Z^k modulo the k periods, and its steps, none of them zero, are these; with their negatives unless it is directed.
            Row(Word.Presents, "presents", [Graph, ListOf(ListOf(Integer)), ListOf(ListOf(Integer))], Truth)
                .Auxiliary(),
            // Every integer x is a vertex, namely the point (x, 0, ...).
            Row(Word.Cyclic, "cyclic", [Graph], Truth).Auxiliary(),
            // Every pair is a vertex.
            Row(Word.Planar, "has_coordinates", [Graph], Truth).Auxiliary(),
            // Every member of Z[rho] is a vertex.
            Row(Word.IsEJ, "is_ej", [Graph], Truth).Auxiliary(),
            // The coordinates of a vertex, without the zeros that follow a number.
            Row(Word.Point, "point", [Graph, Vertex], ListOf(Integer))
                .Where(NamesPoint)
                .Means((_, v) => PointOf(v))
                .Auxiliary(),
            Row(Word.Joined, "joined", [Graph, Vertex, OtherVertex], Truth).Where(AreVertices).Auxiliary(),
            Row(Word.Order, "order", [Graph], Integer),
            Row(Word.Degree, "degree", [Graph], Integer).Where(g => Apply(Word.Regular, g)),
            Row(Word.EdgeCount, "edge_count", [Graph], Integer),
            Row(Word.Vertices, "vertices", [Graph], ListOf(Integer)).Means(g => Apply(Word.Range, 0, Order(g) - 1)),
            Row(Word.Jumps, "jumps", [Graph], ListOf(Integer)).Where(HasJumps),
            Row(Word.Neighbours, "neighbours", [Graph, Vertex], ListOf(Integer)).Where(IsVertex),
            Row(Word.Adjacent, "adjacent", [Graph, Vertex, OtherVertex], Truth).Where(AreVertices),
            Row(Word.VertexNumber, "vertex", [Graph, Vertex], Integer).Where(IsVertex),
            Row(Word.Position, "position", [Graph, Vertex], Pair)
                .Where((g, v) => And(Apply(Word.Planar, g), IsVertex(g, v))),
            Row(Word.SameGraph, "same_graph", [Graph, Graph], Truth),
            Row(Word.Connected, "connected", [Graph], Truth),
            Row(Word.Diameter, "diameter", [Graph], Integer).Where(IsConnected),
            Row(Word.Wiener, "wiener", [Graph], Integer).Where(IsConnected),
            Row(Word.MeanDistance, "mean_distance", [Graph], Rational)
                .Where(g => And(IsConnected(g), AtMost(2, Order(g)))),
            Row(Word.Distance, "distance", [Graph, Vertex, OtherVertex], Integer)
                .Where((g, u, v) => And(AreVertices(g, u, v), Or(IsConnected(g), Apply(Word.Joined, g, u, v)))),
            Row(Word.Sphere, "sphere", [Graph, Integer], Integer),
            Row(Word.Spheres, "spheres", [Graph], ListOf(Integer)),
            Row(Word.VerticesAt, "vertices_at", [Graph, Integer], ListOf(Integer)),
            Row(Word.ShortestPaths, "shortest_paths", [Graph, Vertex, OtherVertex], Integer).Where(AreVertices),
        ];

    private static Term Order(Term graph) => Apply(Word.Order, graph);

    private static Term IsConnected(Term graph) => Apply(Word.Connected, graph);

    private static Term IsUndirected(Term graph) => Not(Apply(Word.Directed, graph));

    private static Term HasJumps(Term graph) => And(IsUndirected(graph), Apply(Word.Cyclic, graph));

    private static Term HasNoLoop(Term n, Term jumps) => And(IsPositive(n), All(jumps, jump => Differ(jump % n, 0)));

    private static Term AreSteps(Term periods, Term steps)
    {
        Term Moves(Term step, Term i) => Differ(Apply(Word.Item, step, i) % Apply(Word.Item, periods, i), 0);
        Term IsStep(Term step) =>
            And(
                Equal(Length(step), Length(periods)),
                Apply(Word.Any, Apply(Word.Indices, step), Lambda(Sort.Integer, i => Moves(step, i)))
            );
        return And(IsNotEmpty(periods), All(periods, IsPositive), All(steps, IsStep));
    }

    private static Term NamesPoint(Term graph, Term vertex) =>
        vertex.Sort.Kind switch
        {
            SortKind.Integer => Apply(Word.Cyclic, graph),
            SortKind.Tuple => Apply(Word.Planar, graph),
            _ => Apply(Word.IsEJ, graph),
        };

    private static Application PointOf(Term vertex) =>
        vertex.Sort.Kind switch
        {
            SortKind.Integer => Application.List(Sort.Integer, vertex),
            SortKind.Tuple => Application.List(Sort.Integer, PartOf(vertex, 0), PartOf(vertex, 1)),
            _ => Application.List(Sort.Integer, X(vertex), Y(vertex)),
        };

    private static Term IsVertex(Term graph, Term vertex) =>
        vertex.Sort == Sort.Integer
            ? Or(NamesPoint(graph, vertex), And(AtMost(0, vertex), Less(vertex, Order(graph))))
            : NamesPoint(graph, vertex);

    private static Term AreVertices(Term graph, Term u, Term v) => And(IsVertex(graph, u), IsVertex(graph, v));
}
