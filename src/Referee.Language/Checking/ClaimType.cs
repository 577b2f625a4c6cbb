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

    /// <summary>Fits anywhere: the items of an empty list, and the parameters of a definition checked by itself.</summary>
    public static ClaimType Unknown { get; } = new("anything");

    public string Name { get; }

    /// <summary>A list's item, a tuple's parts, or a function's parameters followed by its result.</summary>
    public IReadOnlyList<ClaimType> Parts { get; }

    /// <summary>How many names it takes to write the type out.</summary>
    public long Size { get; }

    /// <summary>How many of those names are not <see cref="Unknown"/>.</summary>
    internal long KnownSize => (IsUnknown ? 0 : 1) + Parts.Sum(part => part.KnownSize);

    public bool IsList => Name == ListName;

    public bool IsTuple => Name == TupleName;

    public bool IsFunction => Name == FunctionName;

    public bool IsGraph => Name == "graph";

    public bool IsUnknown => this == Unknown;

    /// <summary>Whether values can be compared and sorted, as graphs, groups and functions cannot.</summary>
    public bool IsData =>
        IsList || IsTuple
            ? Parts.All(part => part.IsData)
            : this == Number || this == Truth || this == Eisenstein || this == Text || IsUnknown;

    public static ClaimType Named(string name) =>
        Array.Find([Number, Truth, Eisenstein, Text], type => type.Name == name) ?? new(name);

    public static ClaimType ListOf(ClaimType item) => new(ListName, item);

    public static ClaimType TupleOf(params IEnumerable<ClaimType> parts) => new(TupleName, [.. parts]);

    public static ClaimType FunctionOf(IEnumerable<ClaimType> parameters, ClaimType result) =>
        new(FunctionName, [.. parameters, result]);

    /// <summary>The least type that holds both, or null. A number is also an Eisenstein-Jacobi integer.</summary>
    public static ClaimType? Join(ClaimType a, ClaimType b)
    {
        if (a.IsUnknown || b.IsUnknown)
            return a.IsUnknown ? b : a;
        if ((a == Number && b == Eisenstein) || (a == Eisenstein && b == Number))
            return Eisenstein;
        if (a.Name != b.Name || a.Parts.Count != b.Parts.Count)
            return null;
        var parts = a.Parts.Zip(b.Parts, Join).ToList();
        if (parts.Contains(null))
            return null;
        var joined = a.WithParts(parts!);
        return a.IsFunction && (a.NeedsPromotionTo(joined) || b.NeedsPromotionTo(joined)) ? null : joined;
    }

    public ClaimType WithParts(IEnumerable<ClaimType> parts) => Parts.Count == 0 ? this : new(Name, [.. parts]);

    /// <summary>Whether a value of this type has numbers where the wider type has Eisenstein-Jacobi integers.</summary>
    public bool NeedsPromotionTo(ClaimType wider) =>
        (this == Number && wider == Eisenstein) || Parts.Zip(wider.Parts).Any(p => p.First.NeedsPromotionTo(p.Second));

    public override string ToString() =>
        IsList ? $"[{Parts[0]}]"
        : IsTuple ? $"({string.Join(", ", Parts)})"
        : IsFunction ? $"({string.Join(", ", Parts.SkipLast(1))}) -> {Parts[^1]}"
        : Name;
}
