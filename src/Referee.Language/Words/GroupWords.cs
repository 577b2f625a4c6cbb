using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Oracles;
using static Referee.Language.Words.UndirectedWords;

namespace Referee.Language.Words;

/// <summary>Words on permutation groups, all answered by the oracle.</summary>
internal static class GroupWords
{
    public static IReadOnlyList<Word> All { get; } =
        Undirected([
            Symmetry(
                "group(n: number, generators: [(number) -> number]) -> group",
                "The group that these permutations of the residues modulo n generate.",
                (e, a) => OnResidues(e, a[0].ToPositiveCount("the number of points"), a[1])
            ),
            Symmetry(
                "group(G: graph, generators: [map]) -> group",
                "The group that these permutations of the vertices generate. They need not be automorphisms.",
                (e, a) => OnVertices(e, a[0].As<GraphValue>(), a[1])
            ),
            new("order(A: group) -> number", "The number of elements.", (_, a) => a[0].As<GroupValue>().Group.Order),
            Symmetry("transitive(A: group) -> truth", "Whether the points are one orbit.", (e, a) =>
                a[0].As<GroupValue>().Swept(e).IsTransitive
            ),
            Symmetry(
                "frobenius_group(A: group) -> truth",
                "Whether A is transitive and not regular, and only its identity fixes two points.",
                (e, a) => a[0].As<GroupValue>().Swept(e, costPerPoint: 8).IsFrobenius
            ),
            Symmetry("stabiliser(A: group, v: vertex) -> group", "The subgroup that fixes v.", (e, a) =>
                Stabiliser(e, a[0].As<GroupValue>(), a[1])
            ),
            Symmetry("orbit(A: group, v: vertex) -> [number]", "The images of v, ascending.", (e, a) =>
                Orbit(e, a[0].As<GroupValue>(), a[1])
            ),
            Symmetry(
                "acts_on(A: group, G: graph) -> truth",
                "Whether the points of A are the vertices of G, and every element is an automorphism.",
                (e, a) => ActsOn(e, a[0].As<GroupValue>(), a[1].As<GraphValue>().Stored(e))
            ),
            Symmetry(
                "arc_transitive(G: graph, A: group) -> truth",
                "Whether A acts on G and takes any arc to any other.",
                (e, a) => a[1].As<GroupValue>().Group.IsArcTransitiveOn(a[0].As<GraphValue>().Stored(e), e.Budget)
            ),
        ]);

    private static Word Symmetry(string declaration, string help, WordBody body) =>
        new(declaration, help, body, Effort.Symmetry);

    private static Value OnResidues(Evaluation evaluation, int n, Value functions) =>
        Generate(evaluation, n, null, functions, function =>
        {
            evaluation.ChargeList(n);
            return
            [
                .. Enumerable
                    .Range(0, n)
                    .Select(x => Arithmetic.Mod(function.Invoke(evaluation, x), n, evaluation.Budget)),
            ];
        });

    private static Value OnVertices(Evaluation evaluation, GraphValue graph, Value maps) =>
        Generate(evaluation, graph.Order.ToInt32(), graph, maps, map =>
            VertexMap.Images(evaluation, graph, graph, map) ?? throw VertexMap.IllDefined(map, graph)
        );

    private static Value Generate(
        Evaluation evaluation,
        int degree,
        GraphValue? graph,
        Value functions,
        Func<Closure, Value[]> images
    )
    {
        if ((long)degree * functions.Items.Length > Limits.StoredEntries)
            throw new BudgetExceededException(
                $"the generators have more than the limit of {Limits.StoredEntries:N0} entries"
            );
        var generators = Array.ConvertAll(functions.Items, function =>
            VertexMap.Numbers(images(function.As<Closure>()))
        );
        var group = PermutationGroup.Generated(degree, generators, evaluation.Budget);
        evaluation.NoteSearch(degree);
        return Value.Wrap(
            new GroupValue(group, graph, generators.Length, () => $"group({graph ?? (object)degree}, {functions})")
        );
    }

    private static Value Stabiliser(Evaluation evaluation, GroupValue group, Value point) =>
        Value.Wrap(
            group with
            {
                Group = group.Group.Stabiliser(group.Point(evaluation, point), evaluation.Budget),
                Expression = () => $"stabiliser({group}, {point})",
            }
        );

    private static Value Orbit(Evaluation evaluation, GroupValue group, Value point)
    {
        var orbit = group.Group.Orbit(group.Point(evaluation, point));
        evaluation.Budget.Spend(20 + orbit.Count * (6L + group.Generators));
        return Value.List(orbit);
    }

    private static bool ActsOn(Evaluation evaluation, GroupValue group, OracleGraph graph) =>
        group.Swept(evaluation, costPerPoint: 1 + graph.EdgeCount / graph.Order).ActsOn(graph);
}
