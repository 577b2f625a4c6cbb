namespace Referee.Kernel;

/// <summary>A number that ring arithmetic cannot look into. <see cref="NormalForms"/> makes one for each such term.</summary>
/// <param name="index">How many were made before it.</param>
internal sealed class Atom(Term term, int index)
{
    public Term Term => term;
    public int Index => index;

    public override int GetHashCode() => index;
}

/// <summary>A product of atoms, in the order of their indices.</summary>
internal sealed record Monomial
{
    private readonly int _hash;

    public Monomial(params IEnumerable<Atom> atoms)
    {
        Atoms = [.. atoms];
        Meter.Tick(1 + Atoms.Length / 2);
        Array.Sort(Atoms, (a, b) => a.Index - b.Index);
        foreach (var atom in Atoms)
            _hash = unchecked(_hash * 8191 + atom.Index + 1);
    }

    public static Monomial One { get; } = new();

    public Atom[] Atoms { get; }
    public int Degree => Atoms.Length;
    public bool IsInteger => Array.TrueForAll(Atoms, atom => atom.Term.Sort == Sort.Integer);

    public static Monomial operator *(Monomial a, Monomial b) =>
        a.Degree == 0 ? b
        : b.Degree == 0 ? a
        : new([.. a.Atoms, .. b.Atoms]);

    public bool Equals(Monomial? other) => _hash == other?._hash && Atoms.AsSpan().SequenceEqual(other.Atoms);

    public override int GetHashCode() => _hash;
}

/// <summary>A polynomial in atoms, with rational coefficients.</summary>
internal sealed class Polynomial
{
    private const int MostProducts = 200_000;

    private readonly Dictionary<Monomial, Fraction> _terms = [];

    public Polynomial(IEnumerable<(Monomial Monomial, Fraction Coefficient)> terms)
    {
        foreach (var (monomial, coefficient) in terms)
        {
            Meter.Tick(2);
            var sum = _terms.TryGetValue(monomial, out var earlier) ? earlier + coefficient : coefficient;
            if (sum.Sign == 0)
                _terms.Remove(monomial);
            else
                _terms[monomial] = sum;
        }
    }

    public IEnumerable<(Monomial Monomial, Fraction Coefficient)> Terms =>
        _terms.Select(term => (term.Key, term.Value));
    public IEnumerable<Atom> Atoms => _terms.Keys.SelectMany(monomial => monomial.Atoms).Distinct();
    public int Length => _terms.Count;
    public Fraction this[Monomial monomial] => _terms.GetValueOrDefault(monomial) ?? 0;
    public Fraction ConstantTerm => this[Monomial.One];

    /// <summary>Its value if it has no atoms, and otherwise null.</summary>
    public Fraction? Constant => _terms.Keys.All(monomial => monomial.Degree == 0) ? ConstantTerm : null;

    public static implicit operator Polynomial(Fraction constant) => new([(Monomial.One, constant)]);

    public static implicit operator Polynomial(long constant) => (Fraction)constant;

    public static implicit operator Polynomial(Atom atom) => new([(new Monomial(atom), 1)]);

    public static Polynomial operator +(Polynomial p, Polynomial q) => new(p.Terms.Concat(q.Terms));

    public static Polynomial operator -(Polynomial p) =>
        new(p.Terms.Select(term => (term.Monomial, -term.Coefficient)));

    public static Polynomial operator -(Polynomial p, Polynomial q) => p + -q;

    public static Polynomial operator *(Polynomial p, Polynomial q)
    {
        Require((long)p.Length * q.Length <= MostProducts, "a polynomial is too large");
        return new(from a in p.Terms from b in q.Terms select (a.Monomial * b.Monomial, a.Coefficient * b.Coefficient));
    }
}
