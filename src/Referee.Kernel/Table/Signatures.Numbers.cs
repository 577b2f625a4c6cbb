namespace Referee.Kernel;

// Arithmetic on the integers and the rationals, and elementary number theory.
internal static partial class Signatures
{
    private static Signature[] Numbers =>
        [
            Row(Word.ToRational, "to_rational", [Integer], Rational),
            Row(Word.ToInteger, "to_integer", [Rational], Integer).Where(x => Apply(Word.IsInteger, x)).Means(Floor),
            Row(Word.Add, "+", [Ring, Ring], Ring),
            Row(Word.Subtract, "-", [Ring, Ring], Ring),
            Row(Word.Multiply, "*", [Ring, Ring], Ring),
            Row(Word.Negate, "neg", [Ring], Ring),
            Row(Word.Power, "^", [Ring, Integer], Ring).Where((a, k) => Or(AtMost(0, k), IsInvertible(a))),
            Row(Word.Divide, "/", [Rational, Rational], Rational).Where((_, b) => Differ(b, 0)),
            Row(Word.Mod, "mod", [Integer, Integer], Integer).Where((_, n) => Differ(n, 0)),
            Row(Word.Less, "<", [Number, Number], Truth),
            Row(Word.AtMost, "<=", [Number, Number], Truth),
            Row(Word.Greater, ">", [Number, Number], Truth),
            Row(Word.AtLeast, ">=", [Number, Number], Truth),
            Row(Word.Floor, "floor", [Rational], Integer),
            Row(Word.Ceiling, "ceil", [Rational], Integer).Means(x => -Floor(-x)),
            Row(Word.IsInteger, "is_integer", [Rational], Truth).Means(x => Equal(x, Floor(x))),
            Row(Word.Abs, "abs", [Number], Number).Means(x => If(AtMost(0, x), x, -x)),
            Row(Word.Min, "min", [Number, Number], Number).Means((x, y) => If(AtMost(x, y), x, y)),
            Row(Word.Max, "max", [Number, Number], Number).Means((x, y) => If(AtMost(y, x), x, y)),
            Row(Word.MinOf, "min", [ListOf(Number)], Number)
                .Where(IsNotEmpty)
                .Means(xs => Folded(Word.Min, xs, Apply(Word.Item, xs, 0))),
            Row(Word.MaxOf, "max", [ListOf(Number)], Number)
                .Where(IsNotEmpty)
                .Means(xs => Folded(Word.Max, xs, Apply(Word.Item, xs, 0))),
            Row(Word.SquareRoot, "isqrt", [Integer], Integer).Where(n => AtMost(0, n)),
            Row(Word.Factorial, "factorial", [Integer], Integer).Where(n => AtMost(0, n)),
            Row(Word.Binomial, "binomial", [Integer, Integer], Integer),
            Row(Word.Divides, "divides", [Integer, Integer], Truth)
                .Means(
                    (a, b) =>
                        a is Numeral { Value.Sign: not 0 }
                            ? Equal(b % a, 0)
                            : If(Equal(a, 0), Equal(b, 0), Equal(b % a, 0))
                ),
            Row(Word.Congruent, "congruent", [Integer, Integer, Integer], Truth)
                .MeansByCall(c => Apply(Word.Divides, c[2], c[0] - c[1])),
            Row(Word.Gcd, "gcd", [Integer, Integer], Integer),
            Row(Word.Lcm, "lcm", [Integer, Integer], Integer),
            Row(Word.GcdOf, "gcd", [ListOf(Integer)], Integer).Means(xs => Folded(Word.Gcd, xs, 0)),
            Row(Word.LcmOf, "lcm", [ListOf(Integer)], Integer).Means(xs => Folded(Word.Lcm, xs, 1)),
            Row(Word.Bezout, "bezout", [Integer, Integer], Pair),
            // The first integer over its gcd with the second; 0 if both are 0.
            Row(Word.Cofactor, "cofactor", [Integer, Integer], Integer).Auxiliary(),
            Row(Word.IsPrime, "is_prime", [Integer], Truth),
            Row(Word.Divisors, "divisors", [Integer], ListOf(Integer)).Where(IsPositive),
            Row(Word.PrimeFactors, "prime_factors", [Integer], ListOf(Integer)).Where(IsPositive),
            Row(Word.Totient, "totient", [Integer], Integer).Where(IsPositive),
            Row(Word.Valuation, "valuation", [Integer, Integer], Integer)
                .Where((n, p) => And(Differ(n, 0), AtMost(2, p))),
            Row(Word.InverseMod, "inverse_mod", [Integer, Integer], Integer).Where(IsUnit),
            Row(Word.MultiplicativeOrder, "multiplicative_order", [Integer, Integer], Integer).Where(IsUnit),
            Row(Word.Legendre, "legendre", [Integer, Integer], Integer)
                .Where((_, p) => And(AtMost(3, p), Apply(Word.IsPrime, p))),
            Row(Word.SquareRoots, "square_roots", [Integer, Integer], ListOf(Integer)).Where((_, n) => IsPositive(n)),
            Row(Word.RootsMod, "roots_mod", [ListOf(Integer), Integer], ListOf(Integer)).Where((_, n) => IsPositive(n)),
            Row(Word.Units, "units", [Integer], ListOf(Integer)).Where(IsPositive),
            Row(Word.Subgroup, "subgroup", [Integer, ListOf(Integer)], ListOf(Integer))
                .Where((n, generators) => And(IsPositive(n), All(generators, a => IsUnit(a, n)))),
            Row(Word.UnitSubgroups, "unit_subgroups", [Integer], ListOf(ListOf(Integer))).Where(IsPositive),
            // Of a square matrix, given by its rows.
            Row(Word.Determinant, "determinant", [ListOf(ListOf(Integer))], Integer).Auxiliary(),
        ];

    private static Term IsPositive(Term n) => AtMost(1, n);

    private static Term IsNotEmpty(Term list) => IsPositive(Length(list));

    private static Term IsUnit(Term a, Term n) => And(IsPositive(n), Equal(Apply(Word.Gcd, a, n), 1));

    // A negative power of an integer is written as one of a rational.
    private static Term IsInvertible(Term a) =>
        a.Sort.Kind switch
        {
            SortKind.Rational => Differ(a, 0),
            SortKind.Eisenstein => Equal(Norm(a), 1),
            _ => False,
        };

    private static Term Folded(Word operation, Term list, Term start) =>
        Apply(
            Word.Fold,
            list,
            start,
            Lambda(Sort.TupleOf(start.Sort, start.Sort), pair => Apply(operation, PartOf(pair, 0), PartOf(pair, 1)))
        );
}
