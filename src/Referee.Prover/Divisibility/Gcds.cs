namespace Referee.Prover;

/// <summary>Brings a gcd into a plain form, so that equal ones meet: common factors come out, and Euclid's algorithm runs.</summary>
internal static class Gcds
{
    private const int MostDivisions = 200;

    public static Term Of(Term x, Term y) => Apply(Word.Gcd, x, y);

    /// <summary>Takes out the monomial and the number that all terms of both arguments have in common.</summary>
    public static bool TakeOutFactor(Branch branch, Term x, Term y)
    {
        var (p, q) = (branch.Forms.Of(x), branch.Forms.Of(y));
        var monomials = p.Terms.Concat(q.Terms).Select(term => term.Monomial).ToList();
        if (p.Length == 0 || q.Length == 0)
            return false;
        var (shared, content) = (
            monomials.Aggregate((a, b) => a.Over(a.Over(b))),
            Fraction.Gcd(p.Content(), q.Content())
        );
        Term Rest(Polynomial whole) => ToTerm(1 / content * whole.Over(shared));
        return (shared.Degree > 0 || content != 1)
            && Search.Quick.Apply(branch, "gcd_scaled", ToTerm(shared.Times(content)), Rest(p), Rest(q));
    }

    /// <summary>Adds that the gcd equals that of the pair at which Euclid's algorithm on polynomials ends.</summary>
    public static bool Simplify(Branch branch, Term x, Term y)
    {
        var (first, second) = (new Row(Plain(branch, x), 1, 0), new Row(Plain(branch, y), 0, 1));
        for (var divisions = 0; divisions < MostDivisions; divisions++)
        {
            var (nextFirst, nextSecond) = (first.Modulo(second), second.Modulo(first));
            if (nextFirst is null && nextSecond is null)
                break;
            (first, second) = nextFirst is null ? (first, nextSecond!) : (nextFirst, second);
        }
        Row[] rows =
        [
            .. new[] { first.Positive(), second.Positive() }.OrderBy(row =>
                (row.Value.Length == 0, ToTerm(row.Value).GetHashCode())
            ),
        ];
        var (u, v) = (ToTerm(rows[0].Value), ToTerm(rows[1].Value));
        var isNew = !Of(u, v).Equals(Of(x, y));
        if (
            isNew
            && !Search.Quick.Apply(
                branch,
                "gcd_equal",
                [x, y, u, v, .. rows.SelectMany(row => new[] { ToTerm(row.X), ToTerm(row.Y) })]
            )
        )
            return false;
        branch.Begin("reduce", Of(u, v));
        return rows[1].Value.Length == 0 ? Search.Quick.Apply(branch, "gcd_zero", u) : isNew;
    }

    /// <summary>Adds that a gcd divides its arguments, if the goal divides by it or asks about its size.</summary>
    public static bool ShowDividing(Branch branch, Term gcd) =>
        branch.Denial.Core is not (Word.Equal, [_, Numeral { Value.Top.IsOne: true }])
        && Search.Quick.Apply(branch, "gcd_divides", gcd.Args);

    // The equations spell out a remainder, or the value of an inner gcd.
    private static Polynomial Plain(Branch branch, Term number) =>
        branch.Reduced(number) is var reduced && reduced.IsWhole() ? reduced : branch.Forms.Of(number);

    /// <summary>A polynomial, which is X times the first argument plus Y times the second.</summary>
    private sealed record Row(Polynomial Value, Polynomial X, Polynomial Y)
    {
        private Monomial? Lead => Ideal.Lead(Value.Terms.Select(term => term.Monomial));

        public Row Positive() => Lead is { } lead && Value[lead].Sign < 0 ? new(-Value, -X, -Y) : this;

        // Null if no multiple of the divisor makes a term smaller.
        public Row? Modulo(Row divisor)
        {
            if (divisor.Lead is not { } lead)
                return null;
            Polynomial quotient = new(
                from term in Value.Over(lead).Terms
                select (term.Monomial, (Fraction)(term.Coefficient.Top / divisor.Value[lead].Top))
            );
            return quotient.Length == 0
                ? null
                : new(Value - quotient * divisor.Value, X - quotient * divisor.X, Y - quotient * divisor.Y);
        }
    }
}
