using System.Runtime.CompilerServices;
using static Referee.Kernel.Unfolding;

namespace Referee.Kernel;

/// <summary>
/// Writes expressions as polynomials in atoms: the parts that ring arithmetic cannot look into. Equal polynomials have
/// equal values. Atoms are compared with their arguments normalised and their bound variables renamed.
/// </summary>
public sealed class NormalForms(long work = 10_000_000)
{
    private const int HighestPower = 500;

    private readonly List<(Expr Expr, bool IsInteger, bool IsRing)> _atoms = [(Expr.Of("rho"), false, true)];
    private readonly Dictionary<string, char> _numbers = new() { [Expr.Of("rho").Key] = Polynomial.Rho };
    private readonly ConditionalWeakTable<Expr, Polynomial> _known = [];
    private int _depth;
    private int _totals;

    public long WorkLeft { get; private set; } = work;

    public Expr this[char atom] => _atoms[atom].Expr;

    public void Spend(long units)
    {
        Meter.Tick();
        Require((WorkLeft -= units) >= 0, "the proof is too long");
    }

    public bool IsInteger(string monomial) => monomial.All(atom => _atoms[atom].IsInteger);

    public bool IsReal(Polynomial p) => p.Atoms.All(atom => !_atoms[atom].IsRing);

    public Polynomial Of(Expr e) => _depth > 0 ? Expand(Reduce(e)) : _known.GetValue(e, _ => Expand(Reduce(e)));

    public Expr ToExpr(Polynomial p) =>
        p
            .Terms.OrderBy(term => term.Monomial, StringComparer.Ordinal)
            .Select(term =>
                term.Monomial.Select(atom => this[atom])
                    .Prepend(term.Coefficient)
                    .Skip(term is ([_, ..], { Top.IsOne: true, Bottom.IsOne: true }) ? 1 : 0)
                    .Aggregate((a, b) => Expr.Of("*", a, b))
            )
            .DefaultIfEmpty(0)
            .Aggregate((a, b) => Expr.Of("+", a, b));

    private Polynomial Expand(Expr e)
    {
        var p = e switch
        {
            { IsLeaf: true, Number: { } number } => number,
            ("+", [var a, var b]) => Of(a) + Of(b),
            ("-", [var a, var b]) => Of(a) - Of(b),
            ("*", [var a, var b]) => Times(Of(a), Of(b)),
            ("neg", [var a]) => 0 - Of(a),
            ("/", [var a, var b]) => Times(
                Of(a),
                Of(b).Constant is { Top.IsZero: false } c ? 1 / c : Atom(Expr.Of("/", 1, b))
            ),
            ("^", [var a, var b])
                when Of(b).Constant is { Bottom.IsOne: true, Top: var k } && BigInteger.Abs(k) <= HighestPower =>
                Enumerable
                    .Repeat(Of(k < 0 ? Expr.Of("/", 1, a) : a), (int)BigInteger.Abs(k))
                    .Aggregate((Polynomial)1, Times),
            ("floor", [var a]) when !MayBeRing(a) => Floor(Of(a)),
            ("ceil", [var a]) when !MayBeRing(a) => 0 - Floor(0 - Of(a)),
            ("mod", [var a, var b])
                when !MayBeRing(e) && Of(b).Constant is { Top.IsZero: false } c && c.Top.Sign * c is var m => Of(a)
                - m * Floor(1 / m * Of(a)),
            ("norm", [var z]) when Coordinates(z) is [var x, var y] => Times(x, x + y) + Times(y, y),
            ("conjugate", [var z]) when Coordinates(z) is [var x, var y] => x + y - y * Of(Expr.Of("rho")),
            ("[.]", [var pair, { IsLeaf: true, Head: "0" or "1" } i])
                when Reduce(pair) is ("coordinates", [var z]) && Coordinates(z) is [var x, var y] => i.Head == "0"
                ? x
                : y,
            _ => Atom(e),
        };
        Spend(1 + p.Length);
        return p;
    }

    private Polynomial Times(Polynomial p, Polynomial q)
    {
        Spend((long)p.Length * q.Length);
        return p * q;
    }

    private Polynomial[] Coordinates(Expr z) =>
        Of(z) is var p && IsReal(p.Coordinate(0)) && IsReal(p.Coordinate(1)) ? [p.Coordinate(0), p.Coordinate(1)] : [];

    // Whole multiples of integers come out of a floor.
    private Polynomial Floor(Polynomial p)
    {
        Polynomial whole = new(
            p.Terms.Where(t => IsInteger(t.Monomial)).Select(t => (t.Monomial, (Fraction)t.Coefficient.Floor))
        );
        return (p - whole).Constant is null ? whole + Atom(Expr.Of("floor", ToExpr(p - whole))) : whole;
    }

    private Polynomial Atom(Expr e)
    {
        var (canonical, ring) = (Canonical(e, normalise: true), MayBeRing(e));
        var text = canonical.Key;
        Spend(canonical.Size / 3);
        if (_numbers.TryAdd(text, (char)_atoms.Count))
            _atoms.Add((canonical, !ring && HasIntegerValue(canonical), ring));
        return new([($"{_numbers[text]}", 1)]);
    }

    private bool HasIntegerValue(Expr atom) =>
        atom.IsIntegerConstant
        || atom
            is ("floor" or "gcd" or "lcm" or "length" or "order" or "degree" or "diameter" or "distance" or "sphere", _)
        || atom is ("mod", var args)
            && args.All(arg => Of(arg).Terms.All(t => IsInteger(t.Monomial) && t.Coefficient.Bottom.IsOne));

    // Normalising would hide whether an expression has a value, and would take a variable bound in the ring for a real.
    private Expr Canonical(Expr e, bool normalise)
    {
        Spend(1);
        if (e.IsLeaf)
            return e;
        if (e is ("total", [var call]))
        {
            (_depth, _totals) = (_depth + 1, _totals + 1);
            var inside = Canonical(call, normalise);
            (_depth, _totals) = (_depth - 1, _totals - 1);
            return Expr.Of("total", inside);
        }
        var lists =
            e is ([.., ':'], var args) ? args[..^2]
            : e.Head == "fold" ? e.Args
            : [];
        normalise &= e.Head != "defined" && !(e.Head == "->" && _totals > 0) && !lists.Any(MayBeRing);
        List<(string Name, Expr Fresh)> bound = [.. e.Binds.Select((name, i) => (name, Expr.Leaf($"#{_depth}_{i}")))];
        _depth += bound.Count;
        Expr[] parts =
        [
            .. e
                .Args.Select(arg => arg.With(bound.ToDictionary()))
                .Select(arg => normalise ? Normalised(arg) : Canonical(arg, false)),
        ];
        _depth -= bound.Count;
        var inner = bound.Count == 0 ? 0 : parts.SelectMany(part => part.Parts()).Count(part => part.Binds.Any());
        var names = bound.Select((pair, i) => (pair.Fresh.Head, Expr.Leaf($"@{inner}_{i}"))).ToDictionary();
        return Expr.Of(e.Head, parts.Select(part => part.With(names)));
    }

    // A word may treat an integer of the ring and the same number differently, so an argument must keep its type.
    private Expr Normalised(Expr e) =>
        !MayBeRing(e) ? ToExpr(Of(e))
        : !IsRing(e) ? Canonical(Reduce(e), normalise: true)
        : ToExpr(Of(e)) is var value && IsRing(value) ? value
        : Expr.Of("+", value, Expr.Of("*", 0, Expr.Of("rho")));
}
