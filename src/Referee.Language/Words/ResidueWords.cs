using Referee.Language.Evaluating;

namespace Referee.Language.Words;

/// <summary>Words on the residues modulo n. Those that they return lie from 0 to n - 1.</summary>
internal static class ResidueWords
{
    public static IReadOnlyList<Word> All { get; } =
    [
        new(
            "congruent(a: number, b: number, n: number) -> truth",
            "Whether n divides a - b. All three must be integers.",
            Congruent
        ),
        Recheck.Declare(
            "inverse_mod(a: number, n: number) -> number",
            "The x with a*x = 1 modulo n; an error if there is none.",
            (e, a) => Inverse(e, a[0], a[1]),
            PlainDefinitions.Inverse
        ),
        Recheck.Declare(
            "legendre(a: number, p: number) -> number",
            "For an odd prime p: 0 if it divides a, 1 if a is a square modulo p, and -1 otherwise.",
            (e, a) => Legendre(e, a[0], a[1]),
            PlainDefinitions.Legendre
        ),
        Recheck.Declare(
            "square_roots(a: number, n: number) -> [number]",
            "Every x with x^2 = a modulo n, ascending.",
            (e, a) => Value.List(Congruences.SquareRoots(a[0].ToInteger(), a[1].ToInteger(), e.Budget)),
            PlainDefinitions.SquareRoots
        ),
        Recheck.Declare(
            "roots_mod(coefficients: [number], n: number) -> [number]",
            "Every root modulo n, ascending, of the polynomial with these coefficients from the constant term up.",
            (e, a) => Value.List(Congruences.Roots(a[0].ToIntegers(), a[1].ToInteger(), e.Budget)),
            PlainDefinitions.Roots
        ),
        Recheck.Declare(
            "multiplicative_order(a: number, n: number) -> number",
            "The least k > 0 with a^k = 1 modulo n; an error if there is none.",
            (e, a) => Congruences.MultiplicativeOrder(a[0].ToInteger(), a[1].ToInteger(), e.Budget),
            PlainDefinitions.MultiplicativeOrder
        ),
        Recheck.Declare(
            "units(n: number) -> [number]",
            "The residues coprime to n, ascending.",
            (e, a) => Value.List(UnitGroup.Units(a[0].ToInteger(), e.Budget)),
            PlainDefinitions.Units,
            Effort.Search
        ),
        Recheck.Declare(
            "subgroup(n: number, generators: [number]) -> [number]",
            "The group that these units generate modulo n, ascending.",
            (e, a) => Value.List(UnitGroup.Generated(a[0].ToInteger(), a[1].ToIntegers(), e.Budget)),
            PlainDefinitions.Subgroup
        ),
        Recheck.Declare(
            "unit_subgroups(n: number) -> [[number]]",
            "Every subgroup of the units, cyclic or not, by size and then by members.",
            (e, a) => Value.List([.. UnitGroup.Subgroups(a[0].ToInteger(), e.Budget).Select(Value.List)]),
            PlainDefinitions.UnitSubgroups,
            Effort.Symmetry
        ),
    ];

    public static Value Congruent(Evaluation evaluation, ReadOnlySpan<Value> a) =>
        Arithmetic.Divides(
            a[2],
            Arithmetic.Subtract(a[0].Integral, a[1].Integral, evaluation.Budget),
            evaluation.Budget
        );

    // Where there is no inverse, the library says why.
    private static Value Inverse(Evaluation evaluation, Value a, Value n) =>
        ValueOrder.Compare(n, 0) > 0
        && DivisibilityWords.ExtendedGcd(evaluation, a, n) is ({ IsSmall: true, Small: 1 }, var x, _)
            ? Arithmetic.Mod(x, n, evaluation.Budget)
            : Congruences.Inverse(a.ToInteger(), n.ToInteger());

    private static Value Legendre(Evaluation evaluation, Value a, Value p)
    {
        if (p.ToInteger().IsEven || !Primes.IsPrime(p.ToInteger(), evaluation.Budget))
            throw new UndefinedException($"the Legendre symbol needs an odd prime, not {p}");
        Arithmetic.ChargeEuclid(a, p, evaluation.Budget);
        return Congruences.Jacobi(a.ToInteger(), p.ToInteger());
    }
}
