namespace Referee.Prover;

/// <summary>
/// Polynomials known to be zero, used as rewriting rules: each replaces its leading monomial. The order is lexicographic
/// with sums first, then other words, floors and variables, so that reducing leaves the plainest atoms.
/// </summary>
internal sealed class Ideal((Monomial Lead, Derived Zero)[] basis)
{
    private const int MostPairs = 40;

    public static Ideal Empty { get; } = new([]);

    /// <summary>A nonzero constant in the ideal, if one has turned up.</summary>
    public Derived? Constant => RuleFor(Monomial.One).Zero;

    public Ideal With(Derived zero)
    {
        var reduced = Reduce(zero);
        if (reduced.Value.Length == 0 || Constant is not null)
            return this;
        var lead = Lead(reduced.Value.Terms.Select(term => term.Monomial))!;
        var isStale = basis.ToLookup(rule => lead.Degree > 0 && lead.Divides(rule.Lead));
        return isStale[true]
            .Aggregate(new Ideal([.. isStale[false], (lead, reduced)]), (ideal, rule) => ideal.With(rule.Zero));
    }

    /// <summary>Adds the consequences of overlapping rules, as Buchberger's algorithm does, up to a fixed number.</summary>
    public Ideal Completed()
    {
        var ideal = this;
        HashSet<(Monomial, Monomial)> tried = [];
        while (
            tried.Count < MostPairs
            && ideal.Constant is null
            && ideal.Overlaps().FirstOrDefault(pair => tried.Add(pair.Leads)).Zero is { } zero
        )
            ideal = ideal.With(zero());
        return ideal;
    }

    public Derived Reduce(Derived given)
    {
        while (basis.Length > 0)
        {
            Meter.Tick(given.Value.Length * basis.Length / 4);
            var reducible = given
                .Value.Terms.Select(term => term.Monomial)
                .Where(monomial => RuleFor(monomial).Zero is not null);
            if (Lead(reducible) is not { } largest)
                break;
            var (lead, zero) = RuleFor(largest);
            // Every multiple of the lead goes in one step.
            given = given.Plus(-1 / zero.Value[lead] * given.Value.Over(lead), zero);
        }
        return given;
    }

    public static Monomial? Lead(IEnumerable<Monomial> monomials) =>
        monomials.MaxBy(
            monomial => monomial.Atoms.Select(Rank).OrderDescending().ToArray(),
            Comparer<long[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b))
        );

    private (Monomial Lead, Derived Zero) RuleFor(Monomial monomial)
    {
        foreach (var rule in basis)
            if (rule.Lead.Divides(monomial))
                return rule;
        return default;
    }

    private IEnumerable<((Monomial, Monomial) Leads, Func<Derived> Zero)> Overlaps() =>
        from a in basis
        from b in basis
        where Precedes(a.Lead, b.Lead) && a.Lead.Atoms.Any(b.Lead.Atoms.Contains)
        select (
            (a.Lead, b.Lead),
            (Func<Derived>)(() => Derived.Bare(0).Plus(Cofactor(a, b.Lead), a.Zero).Plus(-Cofactor(b, a.Lead), b.Zero))
        );

    private static bool Precedes(Monomial a, Monomial b) =>
        a.Atoms.AsSpan().SequenceCompareTo(b.Atoms, Comparer<Atom>.Create((x, y) => x.Index - y.Index)) < 0;

    // What makes a rule's leading term the least common multiple of the two leads.
    private static Polynomial Cofactor((Monomial Lead, Derived Zero) rule, Monomial other) =>
        other.Over(rule.Lead).Times(1 / rule.Zero.Value[rule.Lead]);

    private static long Rank(Atom atom)
    {
        var tier = atom.Term switch
        {
            Variable => 0L,
            (Word.Floor or Word.Part or Word.Cofactor, _) => 1,
            (Word.Sum, _) => 3,
            _ => 2,
        };
        return (tier << 32) + atom.Index;
    }
}
