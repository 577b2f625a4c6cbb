namespace Referee.Kernel;

/// <summary>
/// The one table of words. A row gives the sorts of a word, the domain on which it has a value, and its definition
/// unless it is primitive. The evaluator and the proofs both read these, so they cannot differ on them.
/// </summary>
internal static partial class Signatures
{
    private static readonly Shape Truth = new(SortKind.Truth);
    private static readonly Shape Integer = new(SortKind.Integer);
    private static readonly Shape Rational = new(SortKind.Rational);
    private static readonly Shape Eisenstein = new(SortKind.Eisenstein);
    private static readonly Shape Graph = new(SortKind.Graph);
    private static readonly Shape Group = new(SortKind.Group);
    private static readonly Shape Routing = new(SortKind.Routing);
    private static readonly Shape Pair = TupleOf(Integer, Integer);
    private static readonly Shape Triple = TupleOf(Integer, Integer, Integer);

    private static readonly Shape T = Shape.Placeholder(_ => true);
    private static readonly Shape U = Shape.Placeholder(_ => true);
    private static readonly Shape Data = Shape.Placeholder(sort => sort.IsData);
    private static readonly Shape Number = Shape.Placeholder(sort => sort.IsNumber);
    private static readonly Shape Ring = Shape.Placeholder(sort => sort.IsNumber || sort == Sort.Eisenstein);
    private static readonly Shape Vertex = Shape.Placeholder(NamesVertices);
    private static readonly Shape OtherVertex = Shape.Placeholder(NamesVertices);

    // What a map receives: the number of a vertex, or its coordinates.
    private static readonly Shape Place = Shape.Placeholder(sort => sort == Sort.Integer || sort == Sort.Pair);

    private static readonly Dictionary<Word, Signature> Rows = new[]
    {
        Logic,
        Domains,
        Numbers,
        RingWords,
        Graphs,
        Symmetry,
        Optima,
    }
        .SelectMany(section => section)
        .ToDictionary(row => row.Word);

    public static ILookup<string, Signature> Named { get; } = Rows.Values.ToLookup(row => row.Name);

    public static Signature? Find(Word word) => Rows.GetValueOrDefault(word);

    public static Signature Of(Word word) => Find(word) ?? throw new RejectedException($"{word} has no signature");

    private static Signature Row(Word word, string name, Shape[] parameters, Shape result) =>
        new(word, name, parameters, result);

    private static Shape ListOf(Shape item) => new(SortKind.List, item);

    private static Shape DomainOf(Shape member) => new(SortKind.Domain, member);

    private static Shape TupleOf(params Shape[] parts) => new(SortKind.Tuple, parts);

    private static Shape FunctionOf(Shape parameter, Shape result) => new(SortKind.Function, parameter, result);

    private static bool NamesVertices(Sort sort) =>
        sort == Sort.Integer || sort == Sort.Pair || sort == Sort.Eisenstein;
}
