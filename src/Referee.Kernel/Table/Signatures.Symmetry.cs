namespace Referee.Kernel;

// Maps between undirected graphs, and permutation groups.
internal static partial class Signatures
{
    private static Signature[] Symmetry =>
        [
            // The points at which a map of two parameters is evaluated: each vertex, and then each one's neighbours, unreduced.
            Row(Word.Probes, "probes", [Graph], ListOf(Pair)).Where(g => Apply(Word.Planar, g)).Auxiliary(),
            Row(Word.Quotient, "quotient", [Graph, FunctionOf(Place, Data)], Graph).Where(HasBlocks),
            Row(Word.IsIsomorphism, "is_isomorphism", [Graph, Graph, FunctionOf(Place, Vertex)], Truth)
                .Where((g, h, f) => And(AreUndirected(g, h), Or(Differ(Order(g), Order(h)), HasImages(g, h, f)))),
            Row(Word.IsCover, "is_cover", [Graph, Graph, FunctionOf(Place, Vertex)], Truth)
                .Where((g, h, f) => And(AreUndirected(g, h), Or(Less(Order(g), Order(h)), HasImages(g, h, f)))),
            Row(Word.Isomorphic, "isomorphic", [Graph, Graph], Truth).Where(AreUndirected),
            Row(Word.Covers, "covers", [Graph, Graph], Truth).Where(AreUndirected),
            Row(Word.ArcTransitive, "arc_transitive", [Graph], Truth).Where(IsUndirected),
            Row(Word.AutomorphismCount, "automorphism_count", [Graph], Integer).Where(IsUndirected),
            Row(Word.Hamiltonian, "hamiltonian", [Graph], Truth).Where(IsUndirected),
            Row(Word.IsHamiltonCycle, "is_hamilton_cycle", [Graph, ListOf(Vertex)], Truth)
                .Where((g, cycle) => And(IsUndirected(g), All(cycle, v => IsVertex(g, v)))),
            Row(Word.IsFrobeniusCirculant, "is_frobenius_circulant", [Graph], Truth).Where(HasJumps),
            Row(Word.GroupOnVertices, "group", [Graph, ListOf(FunctionOf(Place, Vertex))], Group)
                .Where(HaveImages)
                .Opaque(),
            Row(Word.GroupOnResidues, "group", [Integer, ListOf(FunctionOf(Integer, Integer))], Group)
                .Means((n, maps) => Apply(Word.GroupOnVertices, Points(n), maps))
                .Where(
                    (n, maps) => And(IsPositive(n), Definedness.OfCall(Apply(Word.GroupOnVertices, Points(n), maps)))
                ),
            Row(Word.GroupOrder, "order", [Group], Integer),
            Row(Word.Transitive, "transitive", [Group], Truth),
            Row(Word.FrobeniusGroup, "frobenius_group", [Group], Truth),
            Row(Word.Stabiliser, "stabiliser", [Group, Vertex], Group).Opaque(),
            Row(Word.Orbit, "orbit", [Group, Vertex], ListOf(Integer)).Opaque(),
            Row(Word.ActsOn, "acts_on", [Group, Graph], Truth).Where((_, g) => IsUndirected(g)),
            Row(Word.ArcTransitiveUnder, "arc_transitive", [Graph, Group], Truth).Where((g, _) => IsUndirected(g)),
        ];

    private static Term AreUndirected(Term g, Term h) => And(IsUndirected(g), IsUndirected(h));

    private static Term Points(Term n) => Apply(Word.Circulant, n, Application.List(Sort.Integer));

    private static bool TakesNumbers(Term map) => map.Sort.Parts[0] == Sort.Integer;

    // A map on coordinates is evaluated until it gives two points of one class different images.
    private static Term HasImages(Term graph, Term target, Term map)
    {
        Term HasImage(Term v) => And(Definedness.At(map, v), IsVertex(target, Call(map, v)));
        if (TakesNumbers(map))
            return All(Apply(Word.Vertices, graph), LambdaLike(map, HasImage));
        Term Image(Term point) => Apply(Word.VertexNumber, target, Call(map, point));
        var probes = Apply(Word.Probes, graph);
        var disagrees = LambdaLike(map, point => Differ(Image(point), Image(Apply(Word.Position, graph, point))));
        Term IsFine(Term point) => Implies(Apply(Word.Reached, probes, disagrees, point), HasImage(point));
        return And(Apply(Word.Planar, graph), All(probes, LambdaLike(map, IsFine)));
    }

    private static Term HaveImages(Term graph, Term maps)
    {
        var written = Unfolding.Items(maps) ?? throw new RejectedException("a proof needs these maps written out");
        return And([IsUndirected(graph), .. written.Select(map => HasImages(graph, graph, map))]);
    }

    private static Term HasBlocks(Term graph, Term map)
    {
        if (TakesNumbers(map))
            return And(IsUndirected(graph), Definedness.OnEveryItem(Apply(Word.Vertices, graph), map));
        Term IsFine(Term point) =>
            And(Definedness.At(map, point), Equal(Call(map, point), Call(map, Apply(Word.Position, graph, point))));
        return And(
            IsUndirected(graph),
            Apply(Word.Planar, graph),
            All(Apply(Word.Probes, graph), LambdaLike(map, IsFine))
        );
    }
}
