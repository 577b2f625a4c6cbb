namespace Referee.Language.Checking;

/// <summary>The type of an expression: a name, with the types of its items, parts or parameters where it has any.</summary>
public sealed class ClaimType
{
    private const string ListName = "list";
    private const string TupleName = "tuple";
    private const string FunctionName = "function";

    private ClaimType(string name, params IReadOnlyList<ClaimType> parts)
    {
        (Name, Parts) = (name, parts);
        Size = 1 + parts.Sum(part => part.Size);
    }

    /// <summary>An integer or a fraction.</summary>
    public static ClaimType Number { get; } = new("number");

    public static ClaimType Truth { get; } = new("truth");

    public static ClaimType Eisenstein { get; } = new("eisenstein");

    public static ClaimType Text { get; } = new("text");

    /// <summary>
    /// The type that has no values: that of the items of an empty list. A term of this type is never reached, or fails.
    /// </summary>
    public static ClaimType Nothing { get; } = new("nothing");

    public string Name { get; }

    /// <summary>A list's item, a tuple's parts, or a function's parameters followed by its result.</summary>
    public IReadOnlyList<ClaimType> Parts { get; }

    /// <summary>How many names it takes to write the type out.</summary>
    public long Size { get; }

    public bool IsList => Name == ListName;

    public bool IsTuple => Name == TupleName;

    public bool IsFunction => Name == FunctionName;

    public bool IsGraph => Name == "graph";

    public bool IsNothing => this == Nothing;

    /// <summary>Whether values can be compared and sorted, as graphs, groups and functions cannot.</summary>
    public bool IsData =>
        IsList || IsTuple
            ? Parts.All(part => part.IsData)
            : this == Number || this == Truth || this == Eisenstein || this == Text || IsNothing;

    public static ClaimType Named(string name) =>
        Array.Find([Number, Truth, Eisenstein, Text], type => type.Name == name) ?? new(name);

    public static ClaimType ListOf(ClaimType item) => new(ListName, item);

    public static ClaimType TupleOf(params IEnumerable<ClaimType> parts) => new(TupleName, [.. parts]);

    public static ClaimType FunctionOf(IEnumerable<ClaimType> parameters, ClaimType result) =>
        new(FunctionName, [.. parameters, result]);

    /// <summary>The least type that holds both, or null. A number is also an Eisenstein-Jacobi integer.</summary>
    public static ClaimType? Join(ClaimType a, ClaimType b)
    {
        if (a.IsNothing || b.IsNothing)
            return a.IsNothing ? b : a;
        if ((a == Number && b == Eisenstein) || (a == Eisenstein && b == Number))
            return Eisenstein;
        if (a.Name != b.Name || a.Parts.Count != b.Parts.Count)
            return null;
        var parts = a.Parts.Zip(b.Parts, Join).ToList();
        return parts.Contains(null) ? null : a.WithParts(parts!);
    }

    public bool IsSameAs(ClaimType other) =>
        this == other
        || (
            Name == other.Name
            && IsNothing == other.IsNothing
            && Parts.Count == other.Parts.Count
            && Parts.Zip(other.Parts).All(pair => pair.First.IsSameAs(pair.Second))
        );

    public ClaimType WithParts(IEnumerable<ClaimType> parts) => Parts.Count == 0 ? this : new(Name, [.. parts]);

    /// <summary>Whether a value of this type has numbers where the wider type has Eisenstein-Jacobi integers.</summary>
    public bool NeedsPromotionTo(ClaimType wider) =>
        (this == Number && wider == Eisenstein) || Parts.Zip(wider.Parts).Any(p => p.First.NeedsPromotionTo(p.Second));

    /// <summary>This type, with what the wider type has in each place where this has <see cref="Nothing"/>.</summary>
    internal ClaimType FilledFrom(ClaimType wider) =>
        IsNothing ? wider : WithParts(Parts.Zip(wider.Parts, (part, widerPart) => part.FilledFrom(widerPart)));

    public override string ToString() =>
        IsList ? $"[{Parts[0]}]"
        : IsTuple ? $"({string.Join(", ", Parts)})"
        : IsFunction ? $"({string.Join(", ", Parts.SkipLast(1))}) -> {Parts[^1]}"
        : Name;
}
