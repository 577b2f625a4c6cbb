using Referee.Kernel;

namespace Referee.Audit.Proving;

/// <summary>
/// Polynomials known to be zero, used as rewriting rules: each replaces its leading monomial. The order is lexicographic
/// with sums first, then other words, floors and variables, so that reducing leaves the plainest atoms.
/// </summary>
internal sealed class Ideal(NormalForms forms, (string Lead, Derived Zero)[] basis)
{
    private const int MostPairs = 40;

    public Ideal(NormalForms forms)
        : this(forms, []) { }

    /// <summary>A nonzero constant in the ideal, if one has turned up.</summary>
    public Derived? Constant => RuleFor("").Zero;

    public Ideal With(Derived zero)
    {
        var reduced = Reduce(zero);
        if (reduced.Value.Length == 0 || Constant is not null)
            return this;
        var lead = Lead(reduced.Value.Terms.Select(term => term.Monomial))!;
        var stale = lead == "" ? [] : Array.FindAll(basis, rule => Divides(lead, rule.Lead));
        return stale.Aggregate(
            new Ideal(forms, [.. basis.Where(rule => lead == "" || !Divides(lead, rule.Lead)), (lead, reduced)]),
            (ideal, rule) => ideal.With(rule.Zero)
        );
    }

    /// <summary>Adds the consequences of overlapping rules, as Buchberger's algorithm does, up to a fixed number.</summary>
    public Ideal Completed()
    {
        var ideal = this;
        HashSet<(string, string)> tried = [];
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
            var reducible = given
                .Value.Terms.Select(term => term.Monomial)
                .Where(monomial => RuleFor(monomial).Zero is not null);
            if (Lead(reducible) is not { } largest)
                break;
            var (lead, zero) = RuleFor(largest);
            // Every multiple of the lead goes in one step.
            Polynomial factor = new(
                from term in given.Value.Terms
                let rest = Quotient(term.Monomial, lead)
                where rest is not null
                select (rest, -1 * term.Coefficient / zero.Value[lead])
            );
            given = given.Plus(factor, zero, forms);
        }
        return given;
    }

    /// <summary>The monomial that is left when one is divided by another; null if it does not divide.</summary>
    public static string? Quotient(string monomial, string divisor) =>
        Divides(divisor, monomial)
            ? divisor.Aggregate(monomial, (rest, atom) => rest.Remove(rest.IndexOf(atom), 1))
            : null;

    private static bool Divides(string divisor, string monomial)
    {
        // Both are sorted.
        var found = 0;
        foreach (var atom in monomial)
            found += found < divisor.Length && divisor[found] == atom ? 1 : 0;
        return found == divisor.Length;
    }

    private (string Lead, Derived Zero) RuleFor(string monomial)
    {
        foreach (var rule in basis)
            if (Divides(rule.Lead, monomial))
                return rule;
        return default;
    }

    private IEnumerable<((string, string) Leads, Func<Derived> Zero)> Overlaps() =>
        from a in basis
        from b in basis
        where string.CompareOrdinal(a.Lead, b.Lead) < 0 && a.Lead.Any(b.Lead.Contains)
        select (
            (a.Lead, b.Lead),
            (Func<Derived>)(
                () =>
                    Derived
                        .Bare(0)
                        .Plus(Cofactor(a, b.Lead, 1), a.Zero, forms)
                        .Plus(Cofactor(b, a.Lead, -1), b.Zero, forms)
            )
        );

    // What makes a rule's leading term the least common multiple of the two leads.
    private static Polynomial Cofactor((string Lead, Derived Zero) rule, string other, int sign) =>
        new([
            (
                rule.Lead.Aggregate(other, (rest, atom) => Quotient(rest, $"{atom}") ?? rest),
                sign / rule.Zero.Value[rule.Lead]
            ),
        ]);

    private string? Lead(IEnumerable<string> monomials) =>
        monomials.MaxBy(
            monomial => monomial.Select(Rank).OrderDescending().ToArray(),
            Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b))
        );

    private int Rank(char atom) =>
        atom
        + (char.MaxValue + 1)
            * (
                forms[atom] switch
                {
                    { IsLeaf: true } => 0,
                    { Head: "floor" } => 1,
                    { Head: "sum:" } => 3,
                    _ => 2,
                }
            );
}
