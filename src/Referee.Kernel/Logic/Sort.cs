namespace Referee.Kernel;

internal enum SortKind
{
    Truth,
    Integer,
    Rational,
    Eisenstein,
    Graph,
    Group,
    Routing,
    List,
    Tuple,
    Function,

    /// <summary>An endless domain of a <c>forall</c>, such as the primes.</summary>
    Domain,
}

/// <summary>The type of a term. Sorts never overlap: an integer becomes a rational only by a coercion.</summary>
internal sealed record Sort
{
    private const int MostNames = 1_000;

    private readonly int _names;

    private Sort(SortKind kind, params Sort[] parts)
    {
        (Kind, Parts, _names) = (kind, parts, 1 + parts.Sum(part => part._names));
        Require(_names <= MostNames, "a sort is too large");
    }

    public static Sort Truth { get; } = new(SortKind.Truth);
    public static Sort Integer { get; } = new(SortKind.Integer);
    public static Sort Rational { get; } = new(SortKind.Rational);
    public static Sort Eisenstein { get; } = new(SortKind.Eisenstein);
    public static Sort Graph { get; } = new(SortKind.Graph);
    public static Sort Group { get; } = new(SortKind.Group);
    public static Sort Routing { get; } = new(SortKind.Routing);
    public static Sort Pair { get; } = TupleOf(Integer, Integer);

    public SortKind Kind { get; }

    /// <summary>The item of a list or a domain, the parts of a tuple, or a function's parameter and result.</summary>
    public Sort[] Parts { get; }

    public bool IsNumber => Kind is SortKind.Integer or SortKind.Rational;

    /// <summary>Whether values can be compared and sorted, as graphs and functions cannot.</summary>
    public bool IsData =>
        Kind is SortKind.List or SortKind.Tuple
            ? Parts.All(part => part.IsData)
            : IsNumber || Kind is SortKind.Truth or SortKind.Eisenstein;

    public static Sort ListOf(Sort item) => new(SortKind.List, item);

    public static Sort TupleOf(params IEnumerable<Sort> parts) => new(SortKind.Tuple, [.. parts]);

    /// <summary>A function of several parameters takes them as a tuple.</summary>
    public static Sort FunctionOf(Sort parameter, Sort result) => new(SortKind.Function, parameter, result);

    public static Sort Of(SortKind kind, params Sort[] parts)
    {
        var count = kind switch
        {
            SortKind.Tuple => parts.Length,
            SortKind.List or SortKind.Domain => 1,
            SortKind.Function => 2,
            _ => 0,
        };
        Require(parts.Length == count, "a sort has the wrong number of parts");
        return kind switch
        {
            SortKind.Truth => Truth,
            SortKind.Integer => Integer,
            SortKind.Rational => Rational,
            _ => new(kind, parts),
        };
    }

    public bool Mentions(SortKind kind) => Kind == kind || Parts.Any(part => part.Mentions(kind));

    public bool Equals(Sort? other) =>
        ReferenceEquals(this, other) || Kind == other?.Kind && Parts.AsSpan().SequenceEqual(other.Parts);

    public override int GetHashCode() => (int)Kind;

    public override string ToString() =>
        Kind switch
        {
            SortKind.List => $"[{Parts[0]}]",
            SortKind.Tuple => $"({string.Join(", ", Parts.AsEnumerable())})",
            SortKind.Function => $"({Parts[0]} -> {Parts[1]})",
            SortKind.Domain => $"domain of {Parts[0]}",
            _ => $"{Kind}".ToLowerInvariant(),
        };
}
