using Referee.Audit.Certifying;
using Referee.Kernel;
using Referee.Language.Words;
using Source = Referee.Language.Checking.Term;
using Word = Referee.Language.Words.Word;

namespace Referee.Checks.Kernel;

/// <summary>The words that only the kernel's rules use: domains that stand for sorts, and the auxiliary words of its table.</summary>
internal static class RuleWords
{
    private static readonly Sort[] Numbers = [Sort.Integer, Sort.Rational];
    private static readonly Sort[] Vertices = [Sort.Integer, Sort.Pair, Sort.Eisenstein];

    private static readonly (string Declaration, string Help, Sort[] Sorts)[] Domains =
    [
        ("rationals -> [number]", "Every rational number.", [Sort.Rational]),
        ("numbers -> [number]", "Every integer, and in another version of the rule every rational number.", Numbers),
        ("truths -> [truth]", "True and false.", [Sort.Truth]),
        ("vectors -> [[number]]", "Every list of integers.", [Sort.ListOf(Sort.Integer)]),
        ("matrices -> [[[number]]]", "Every list of lists of integers.", [Sort.ListOf(Sort.ListOf(Sort.Integer))]),
        ("all_graphs -> [graph]", "Every graph.", [Sort.Graph]),
        (
            "any_integer_function -> (number) -> number",
            "Any function from integers to integers.",
            Functions(Sort.Integer, Sort.Integer)
        ),
        (
            "any_rational_function -> (number) -> number",
            "Any function from integers to rationals.",
            Functions(Sort.Integer, Sort.Rational)
        ),
        (
            "any_summand -> (number) -> number",
            "Any function of either of those kinds.",
            Functions(Sort.Integer, Numbers)
        ),
        (
            "any_map_of_numbers -> (number) -> number",
            "Any function from integers to integers, to pairs or to Z[rho].",
            Functions(Sort.Integer, Vertices)
        ),
        (
            "any_map_of_pairs -> (number, number) -> number",
            "The same from pairs of integers.",
            Functions(Sort.Pair, Vertices)
        ),
        (
            "any_maps_of_numbers -> [(number) -> number]",
            "Any list of `any_map_of_numbers` of one kind.",
            [.. Functions(Sort.Integer, Vertices).Select(Sort.ListOf)]
        ),
        (
            "any_maps_of_pairs -> [(number, number) -> number]",
            "Any list of `any_map_of_pairs` of one kind.",
            [.. Functions(Sort.Pair, Vertices).Select(Sort.ListOf)]
        ),
    ];

    private static readonly (string Declaration, string Help)[] Auxiliary =
    [
        ("total(call: T) -> truth", "The word has a value at these arguments."),
        ("indices(xs: [T]) -> [number]", "The positions in a list, from 0."),
        ("determinant(rows: [[number]]) -> number", "The determinant of a square matrix."),
        ("cofactor(x: number, y: number) -> number", "x over gcd(x, y), and 0 if both are 0."),
        ("directed(G: graph) -> truth", "G was built as a directed graph."),
        ("regular(G: graph) -> truth", "All vertices have one degree."),
        ("described(G: graph) -> truth", "G was built as a Cayley graph of an abelian group."),
        (
            "presents(G: graph, P: [[number]], S: [[number]]) -> truth",
            "G was built on Z^k modulo the span of the k periods P. Its steps, none of them zero, are S; with their negatives unless it is directed."
        ),
        ("cyclic(G: graph) -> truth", "Every integer x is a vertex, namely the point (x, 0, ...)."),
        ("has_coordinates(G: graph) -> truth", "Every pair of integers is a vertex."),
        ("is_ej(G: graph) -> truth", "Every member of Z[rho] is a vertex."),
        (
            "point(G: graph, v: vertex) -> [number]",
            "The one or two coordinates of a vertex. It has a value only if every such vertex is one of G, as the three words above say."
        ),
        ("probes(G: graph) -> [(number, number)]", "The points at which a map of two parameters is evaluated."),
    ];

    public static IReadOnlyList<Word> All { get; } =
    [
        .. Domains.Select(domain => Declared(domain.Declaration, domain.Help)),
        .. Auxiliary.Select(word => Declared(word.Declaration, word.Help)),
    ];

    public static Vocabulary Vocabulary { get; } = Vocabulary.Standard.With([.. All]);

    /// <summary>The sorts of the variable if a step introduces one of a rule's; a function is introduced by <c>let</c>.</summary>
    public static Sort[] SortsOf(Referee.Language.Checking.Step step) =>
        step.Term switch
        {
            Source.NamedDomain => [Sort.Integer],
            Source.Apply call => Array
                .Find(Domains, each => each.Declaration.StartsWith($"{call.Word.Name} ", StringComparison.Ordinal))
                .Sorts,
            _ => null,
        };

    public static Term InKernel(string name, Term[] arguments) =>
        name != "total" ? Coercions.Applied(name, arguments)
        : Signatures.Of(arguments[0].Head).HasOpaqueDomain ? Application.HasValue(arguments[0])
        : Definedness.OfCall(arguments[0]);

    private static Sort[] Functions(Sort parameter, params Sort[] results) =>
        Array.ConvertAll(results, result => Sort.FunctionOf(parameter, result));

    private static Word Declared(string declaration, string help) =>
        new(declaration, help, (_, _) =>
            throw new Referee.Foundation.UndefinedException("only a rule can use this word")
        );
}
