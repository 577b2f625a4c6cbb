using Referee.Language.Evaluating;

namespace Referee.Language.Words;

/// <summary>Words on the divisors of integers.</summary>
internal static class DivisibilityWords
{
    public static IReadOnlyList<Word> All { get; } =
    [
        new("divides(a: number, b: number) -> truth", "Whether b is a multiple of a. Zero divides only zero.", (e, a) =>
            Arithmetic.Divides(a[0], a[1], e.Budget)
        ),
        Recheck.Declare(
            "gcd(a: number, ..) -> number",
            "The greatest common divisor, never negative.",
            Gcd,
            PlainDefinitions.Gcd
        ),
        Recheck.Declare(
            "gcd(xs: [number]) -> number",
            "That of the items.",
            (e, a) => Gcd(e, a[0].Items),
            PlainDefinitions.Gcd
        ),
        new("lcm(a: number, ..) -> number", "The least common multiple, never negative.", Lcm),
        new("lcm(xs: [number]) -> number", "That of the items.", (e, a) => Lcm(e, a[0].Items)),
        Recheck.Declare(
            "bezout(a: number, b: number) -> (number, number)",
            "Integers (x, y) with `a*x + b*y == gcd(a, b)`.",
            (e, a) => Bezout(e, a[0], a[1]),
            PlainDefinitions.Bezout
        ),
        Recheck.Declare(
            "is_prime(n: number) -> truth",
            "Whether n is prime. Exact below 3.3*10^24; beyond, true means that n passed tests which no known composite does.",
            (e, a) => Primes.IsPrime(a[0].ToInteger(), e.Budget),
            PlainDefinitions.IsPrime
        ),
        Recheck.Declare(
            "divisors(n: number) -> [number]",
            "The positive divisors of a positive n, ascending.",
            (e, a) => Value.List(Factoring.Divisors(a[0].ToInteger(), e.Budget)),
            PlainDefinitions.Divisors
        ),
        Recheck.Declare(
            "prime_factors(n: number) -> [number]",
            "The distinct primes that divide a positive n, ascending.",
            (e, a) => Value.List(Factoring.Factor(ToFactor(e, a[0]), e.Budget).Select(factor => factor.Prime)),
            PlainDefinitions.PrimeFactors
        ),
        Recheck.Declare(
            "totient(n: number) -> number",
            "How many of 1 to n are coprime to n.",
            (e, a) => Factoring.Totient(ToFactor(e, a[0]), e.Budget),
            PlainDefinitions.Totient
        ),
        Recheck.Declare(
            "valuation(n: number, p: number) -> number",
            "The greatest e such that p^e divides n, for a nonzero n and any p from 2.",
            (e, a) => Valuation(e, a[0], a[1]),
            PlainDefinitions.Valuation
        ),
    ];

    /// <summary>Euclid's extended algorithm, on machine words where no cofactor can overflow.</summary>
    public static (Value Gcd, Value X, Value Y) ExtendedGcd(Evaluation evaluation, Value a, Value b)
    {
        if (!IsWord(a) || !IsWord(b))
        {
            Arithmetic.ChargeEuclid(a, b, evaluation.Budget);
            return Integers.Bezout(a.ToInteger(), b.ToInteger());
        }
        evaluation.Budget.Spend(2 + Arithmetic.BitLength(b) / 3);
        var (row, next) = ((R: a.Small, X: 1L, Y: 0L), (R: b.Small, X: 0L, Y: 1L));
        while (next.R != 0)
        {
            var q = row.R / next.R;
            (row, next) = (next, (row.R - q * next.R, row.X - q * next.X, row.Y - q * next.Y));
        }
        return row.R < 0 ? (-row.R, -row.X, -row.Y) : row;
    }

    // Factoring charges for finding the primes; this is for what is made of them.
    private static BigInteger ToFactor(Evaluation evaluation, Value n)
    {
        evaluation.Budget.Spend(Arithmetic.BitLength(n) / 2);
        return n.ToInteger();
    }

    // The least machine integer has no negative.
    private static bool IsWord(Value n) => n is { IsSmall: true, Small: > long.MinValue };

    private static Value Bezout(Evaluation evaluation, Value a, Value b)
    {
        var (_, x, y) = ExtendedGcd(evaluation, a, b);
        return Value.Tuple(x, y);
    }

    private static Value Gcd(Evaluation evaluation, ReadOnlySpan<Value> integers)
    {
        Value gcd = 0;
        foreach (var integer in integers)
        {
            if (IsWord(gcd) && IsWord(integer))
            {
                evaluation.Budget.Spend(1 + Arithmetic.BitLength(gcd) / 4);
                gcd = WordGcd(gcd.Small, Math.Abs(integer.Small));
                continue;
            }
            evaluation.Budget.Spend(Arithmetic.BitLength(gcd) / 2);
            Arithmetic.ChargeProduct(gcd, integer, evaluation.Budget);
            gcd = BigInteger.GreatestCommonDivisor(gcd.ToInteger(), integer.ToInteger());
        }
        return gcd;
    }

    private static long WordGcd(long a, long b)
    {
        while (a != 0)
            (a, b) = (b % a, a);
        return b;
    }

    private static Value Lcm(Evaluation evaluation, ReadOnlySpan<Value> integers)
    {
        Value lcm = 1;
        foreach (var integer in integers)
        {
            var gcd = Gcd(evaluation, [lcm, integer]);
            if (!ValueOrder.AreEqual(gcd, 0))
                lcm = Arithmetic.Multiply(Arithmetic.Divide(lcm, gcd, evaluation.Budget), integer, evaluation.Budget);
        }
        return Arithmetic.Abs(lcm, evaluation.Budget);
    }

    private static Value Valuation(Evaluation evaluation, Value n, Value p)
    {
        if (!n.IsSmall || n.Small == 0 || p is not { IsSmall: true, Small: >= 2 })
        {
            Arithmetic.ChargeProduct(n, n, evaluation.Budget);
            return Factoring.Valuation(n.ToInteger(), p.ToInteger());
        }
        var exponent = 0;
        for (var rest = n.Small; rest % p.Small == 0; rest /= p.Small)
            exponent++;
        evaluation.Budget.Spend(1 + exponent);
        return exponent;
    }
}
