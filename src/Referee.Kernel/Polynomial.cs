namespace Referee.Kernel;

/// <summary>
/// A polynomial with rational coefficients. A monomial is a sorted string with one character for each factor, which
/// numbers an atom of <see cref="NormalForms"/>. Atom 0 is rho, and rho^2 = rho - 1.
/// </summary>
public sealed class Polynomial
{
    public const char Rho = '\0';
    private const int MostProducts = 200_000;

    private readonly Dictionary<string, Fraction> _terms = [];

    public Polynomial(IEnumerable<(string Monomial, Fraction Coefficient)> terms)
    {
        foreach (var (monomial, coefficient) in terms)
        {
            Meter.Tick(2 + monomial.Length / 2);
            _terms[monomial] = _terms.TryGetValue(monomial, out var sum) ? sum + coefficient : coefficient;
            if (_terms[monomial].Top.IsZero)
                _terms.Remove(monomial);
        }
    }

    public IEnumerable<(string Monomial, Fraction Coefficient)> Terms => _terms.Select(term => (term.Key, term.Value));
    public IEnumerable<char> Atoms => _terms.Keys.SelectMany(monomial => monomial).Distinct();
    public int Length => _terms.Count;
    public Fraction this[string monomial] => _terms.GetValueOrDefault(monomial) ?? 0;

    /// <summary>Its value if it has no atoms, and otherwise null.</summary>
    public Fraction? Constant => _terms.Keys.All(monomial => monomial == "") ? this[""] : null;

    public static implicit operator Polynomial(Fraction constant) => new([("", constant)]);

    public static implicit operator Polynomial(long constant) => (Fraction)constant;

    public static Polynomial operator +(Polynomial p, Polynomial q) => new(p.Terms.Concat(q.Terms));

    public static Polynomial operator -(Polynomial p, Polynomial q) => p + -1 * q;

    public static Polynomial operator *(Polynomial p, Polynomial q)
    {
        Require((long)p.Length * q.Length <= MostProducts, "a polynomial is too large");
        return new(
            p.Terms.SelectMany(a =>
                q.Terms.SelectMany(b => Reduced(Sorted(a.Monomial + b.Monomial), a.Coefficient * b.Coefficient))
            )
        );
    }

    /// <summary>The x (0) or the y (1) of x + y rho.</summary>
    public Polynomial Coordinate(int power) =>
        new(
            Terms
                .Where(term => term.Monomial.Count(Rho) == power)
                .Select(term => (term.Monomial[power..], term.Coefficient))
        );

    private static string Sorted(string atoms) => string.Create(atoms.Length, atoms, (sorted, given) =>
        {
            given.CopyTo(sorted);
            sorted.Sort();
        });

    private static (string, Fraction)[] Reduced(string monomial, Fraction coefficient) =>
        monomial is [Rho, Rho, .. var rest]
            ? [(Rho + rest, coefficient), (rest, 0 - coefficient)]
            : [(monomial, coefficient)];
}
