namespace Referee.Prover;

/// <summary>What many tactics do with the kernel's terms and polynomials.</summary>
internal static class Idioms
{
    /// <summary>Whether two terms have the same normal form.</summary>
    public static bool Agree(this NormalForms forms, Term a, Term b) =>
        a.Sort.IsNumber && b.Sort.IsNumber
            ? (forms.Of(a) - forms.Of(b)).Length == 0
            : a.Sort == b.Sort && (a.Equals(b) || forms.Canonical(a).Equals(forms.Canonical(b)));

    public static bool Mentions(this Term term, Term variable) => term.HasVariables && term.Parts().Contains(variable);

    public static bool IsIntegerVariable(this Term term) => term is Variable && term.Sort == Sort.Integer;

    public static Term FloorOfQuotient(Term x, Term y) => Floor(x / y);

    public static Term Range(Term from, Term to) => Apply(Word.Range, from, to);

    public static int Degree(this Polynomial p) => p.Terms.Select(term => term.Monomial.Degree).DefaultIfEmpty().Max();

    /// <summary>Whether it is an integer because its coefficients and atoms are.</summary>
    public static bool IsWhole(this Polynomial p) =>
        p.Terms.All(term => term.Coefficient.IsInteger && term.Monomial.IsInteger);

    /// <summary>The greatest number of which all coefficients are whole multiples.</summary>
    public static Fraction Content(this Polynomial p) =>
        p.Terms.Select(term => term.Coefficient).Aggregate((Fraction)0, Fraction.Gcd);

    public static Polynomial Times(this Monomial monomial, Fraction coefficient) => new([(monomial, coefficient)]);

    public static Fraction CoefficientOf(this Polynomial p, Atom atom) => p[new Monomial(atom)];

    public static int PowerOf(this Monomial monomial, Atom atom) => monomial.Atoms.Count(factor => factor == atom);

    public static Monomial Without(this Monomial monomial, Atom atom) =>
        new(monomial.Atoms.Where(factor => factor != atom));

    public static bool Divides(this Monomial divisor, Monomial monomial)
    {
        // Both are sorted.
        var found = 0;
        foreach (var atom in monomial.Atoms)
            found += found < divisor.Degree && divisor.Atoms[found] == atom ? 1 : 0;
        return found == divisor.Degree;
    }

    /// <summary>What is left of a monomial without the factors that it shares with another.</summary>
    public static Monomial Over(this Monomial monomial, Monomial divisor)
    {
        List<Atom> rest = [.. monomial.Atoms];
        foreach (var atom in divisor.Atoms)
            rest.Remove(atom);
        return new(rest);
    }

    /// <summary>The terms that are multiples of a monomial, each divided by it.</summary>
    public static Polynomial Over(this Polynomial p, Monomial divisor) =>
        new(
            p.Terms.Where(term => divisor.Divides(term.Monomial))
                .Select(term => (term.Monomial.Over(divisor), term.Coefficient))
        );
}
