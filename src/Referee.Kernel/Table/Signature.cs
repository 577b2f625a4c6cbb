namespace Referee.Kernel;

/// <summary>What a signature asks of a sort: a fixed form, or any sort of some class, and the same one each time.</summary>
internal sealed class Shape(SortKind kind, params Shape[] parts)
{
    public SortKind Kind => kind;
    public Shape[] Parts => parts;

    /// <summary>The class of a placeholder; null for a fixed form.</summary>
    public Func<Sort, bool>? Admits { get; private init; }

    public static Shape Placeholder(Func<Sort, bool> admits) => new(default) { Admits = admits };

    public bool Fits(Sort sort, Dictionary<Shape, Sort> chosen)
    {
        if (Admits is not null)
            return chosen.TryAdd(this, sort) ? Admits(sort) : chosen[this] == sort;
        var fits = sort.Kind == kind && sort.Parts.Length == parts.Length;
        for (var i = 0; fits && i < parts.Length; i++)
            fits = parts[i].Fits(sort.Parts[i], chosen);
        return fits;
    }

    public Sort Filled(Dictionary<Shape, Sort> chosen) =>
        Admits is not null ? chosen[this] : Sort.Of(kind, Array.ConvertAll(parts, part => part.Filled(chosen)));
}

/// <summary>One row of the table of words: all that evaluation and proof know about a word's sorts and domain.</summary>
/// <param name="Name">Its name in the claim language and in certificates. Words of one name differ in their sorts.</param>
internal sealed record Signature(Word Word, string Name, Shape[] Parameters, Shape Result)
{
    /// <summary>The condition on its arguments under which a call has a value; null if it always has.</summary>
    public Func<Term, Term>? Domain { get; private init; }

    /// <summary>The domain is narrower still, in a way that only a rule or a premise can vouch for.</summary>
    public bool HasOpaqueDomain { get; private init; }

    /// <summary>A call in terms of other words; null for a primitive.</summary>
    public Func<Term, Term>? Definition { get; private init; }

    /// <summary>It serves proofs and domains, and no claim can be written with it.</summary>
    public bool IsAuxiliary { get; private init; }

    public Signature Where(Func<Term, Term> domain) => this with { Domain = call => domain(call[0]) };

    public Signature Where(Func<Term, Term, Term> domain) => this with { Domain = call => domain(call[0], call[1]) };

    public Signature Where(Func<Term, Term, Term, Term> domain) =>
        this with
        {
            Domain = call => domain(call[0], call[1], call[2]),
        };

    public Signature WhereItsDefinitionHas() => this with { Domain = call => Definedness.OfCall(Definition!(call)) };

    public Signature Nowhere() => this with { Domain = _ => False };

    public Signature Opaque() => this with { HasOpaqueDomain = true };

    public Signature Means(Func<Term, Term> meaning) => this with { Definition = call => meaning(call[0]) };

    public Signature Means(Func<Term, Term, Term> meaning) =>
        this with
        {
            Definition = call => meaning(call[0], call[1]),
        };

    public Signature MeansByCall(Func<Term, Term> meaning) => this with { Definition = meaning };

    public Signature Auxiliary() => this with { IsAuxiliary = true };

    /// <summary>The sort of a call with these arguments; null if they do not fit.</summary>
    public Sort? TryResultFor(Term[] args)
    {
        Dictionary<Shape, Sort> chosen = [];
        var fits = args.Length == Parameters.Length;
        for (var i = 0; fits && i < args.Length; i++)
            fits = Parameters[i].Fits(args[i].Sort, chosen);
        return fits ? Result.Filled(chosen) : null;
    }

    public Sort ResultFor(Term[] args) => TryResultFor(args) ?? throw Misfit(Name, args);

    public static RejectedException Misfit(string name, Term[] args) =>
        new($"'{name}' does not apply to {Sort.TupleOf(args.Select(arg => arg.Sort))}");
}
