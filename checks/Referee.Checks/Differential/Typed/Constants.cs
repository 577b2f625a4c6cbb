using Referee.Audit.Certifying;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Language;
using static Referee.Kernel.Terms;

namespace Referee.Checks.Differential.Typed;

/// <summary>Seeded constants of every sort. Each has a value, and most are degenerate: zero, a unit, empty, one vertex.</summary>
internal static class Constants
{
    private static readonly int[] Small = [0, 0, 0, 1, 1, 1, -1, -1, 2, 2, -2, 3, 3, -3, 4, 5, 6, 7, -6, 9, 12];

    public static readonly Term[] Graphs = Parsed(
        "Circulant(1, [])",
        "Circulant(2, [1])",
        "Circulant(3, [])",
        "Circulant(4, [1, 2])",
        "Circulant(5, [-1, 6])",
        "Circulant(6, [2])",
        "Circulant(7, [1, 2, 3])",
        "DirectedCirculant(1, [])",
        "DirectedCirculant(2, [1])",
        "DirectedCirculant(5, [1, 2])",
        "DirectedCirculant(6, [4])",
        "Cayley([4], [[1]])",
        "Cayley([3, 1], [[1, 5]])",
        "Cayley([1, 3], [[0, 1]])",
        "Cayley([2, 3], [[1, 0], [0, 1]])",
        "Cayley([2, 2], [[1, 1]])",
        "Cayley([2, 2, 2], [[1, 0, 0], [0, 1, 0], [1, 1, 1]])",
        "Cayley([3, 1, 1], [[1, 0, 0]])",
        "EJ(1, 0)",
        "EJ(1, 1)",
        "EJ(0, -2)",
        "EJ(2, 1)",
        "Gaussian(0, 1)",
        "Gaussian(1, 1)",
        "Gaussian(-1, 2)",
        "Gaussian(2, 2)",
        "Graph(1, v -> list(u in 1..0: u))",
        "Graph(2, v -> list(u in 1..0: u))",
        "Graph(3, v -> if v == 1 then [0, 2] else [1])",
        "Graph(4, v -> [(v + 1) mod 4, (v - 1) mod 4])",
        "Graph(4, v -> [3 - v])",
        "quotient(Circulant(6, [1]), v -> v mod 3)"
    );

    private static readonly Term[] Groups = Parsed(
        "group(1, [x -> x])",
        "group(5, [x -> x + 1, x -> 2*x])",
        "group(4, [x -> -x])",
        "group(EJ(2, 1), [(x, y) -> (x + y*rho)*rho])",
        "group(Cayley([2, 3], [[1, 1]]), [(x, y) -> (x + 1, y + 1)])",
        "group(Graph(4, v -> [3 - v]), [v -> 3 - v])"
    );

    private static readonly Term[] Routings = Parsed(
        "routing(Circulant(2, [1]), [[0, 1], [1, 0]])",
        "routing(Circulant(3, [1]), [[0, 1]])",
        "tree_routing(Circulant(4, [1]), [0, 0, 1, 0])",
        "tree_routing(EJ(1, 1), [0, 0, 1])"
    );

    public static T OneOf<T>(this SeededRandom random, params IReadOnlyList<T> choices) =>
        choices[random.Below(choices.Count)];

    public static Term Of(Sort sort, SeededRandom random) =>
        sort.Kind switch
        {
            SortKind.Truth => random.Below(2) == 0,
            SortKind.Integer => random.OneOf(Small),
            SortKind.Rational => new Numeral(new(random.OneOf(Small), random.OneOf(1, 1, 2, 3)), sort),
            SortKind.Eisenstein => Signatures.InRing(random.Below(5) - 2, random.OneOf(0, 0, 1, -1, 2)),
            SortKind.Graph => random.OneOf(Graphs),
            SortKind.Group => random.OneOf(Groups),
            SortKind.Routing => random.OneOf(Routings),
            SortKind.Tuple => Tuple([.. sort.Parts.Select(part => Of(part, random))]),
            SortKind.List => Application.List(
                sort.Parts[0],
                [.. Enumerable.Range(0, random.Below(4)).Select(_ => Of(sort.Parts[0], random))]
            ),
            SortKind.Function => Lambda(sort.Parts[0], _ => Of(sort.Parts[1], random)),
            _ => Apply(sort.Parts[0] == Sort.Integer ? Word.Primes : Word.FrobeniusPairs),
        };

    private static Term[] Parsed(params string[] texts) =>
        Array.ConvertAll(texts, text => KernelForm.OfClosed(Specification.ParseExpression(text).Term));
}
