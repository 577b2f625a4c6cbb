using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>Finds the roots of a polynomial modulo a prime: by search, by formula, or by Cantor and Zassenhaus's method.</summary>
internal static class PrimeRoots
{
    private const int GreatestPrimeSearched = 50;

    /// <summary>The distinct roots, in no order, of a polynomial that is reduced modulo the prime and not zero.</summary>
    public static IEnumerable<BigInteger> Find(Polynomial f, BigInteger prime, WorkBudget? budget)
    {
        if (prime <= Math.Max(GreatestPrimeSearched, f.Degree))
        {
            budget.SpendProducts((long)prime * (f.Degree + 1), prime);
            return Enumerable.Range(0, (int)prime).Select(x => (BigInteger)x).Where(x => f.At(x, prime).IsZero);
        }
        if (f.Degree <= 2)
            return ByFormula(f, prime, budget);
        // x^p - x is the product of all linear polynomials.
        var x = new Polynomial([0, 1]);
        return OfDistinctLinearFactors(Gcd(f, Power(x, prime, f, prime, budget).Minus(x), prime), prime, 0, budget);
    }

    private static IEnumerable<BigInteger> OfDistinctLinearFactors(
        Polynomial f,
        BigInteger prime,
        int shift,
        WorkBudget? budget
    )
    {
        for (; f.Degree > 2; shift++)
        {
            // The roots r for which r + shift is a non-zero square.
            var part = Gcd(f, Power(new([shift, 1]), prime / 2, f, prime, budget).Minus(new([1])), prime);
            if (part.Degree > 0 && part.Degree < f.Degree)
                return new[] { part, f.DivRem(part, prime).Quotient }.SelectMany(factor =>
                    OfDistinctLinearFactors(factor, prime, shift + 1, budget)
                );
        }
        return ByFormula(f, prime, budget);
    }

    private static IEnumerable<BigInteger> ByFormula(Polynomial f, BigInteger prime, WorkBudget? budget)
    {
        budget.SpendProducts(2 * prime.GetBitLength(), prime);
        if (f.Degree < 2)
            return f.Degree == 0 ? [] : [Integers.Mod(-f.Monic(prime)[0], prime)];
        var inverse = Congruences.Inverse(2 * f[2], prime);
        var discriminant = Integers.Mod(f[1] * f[1] - 4 * f[2] * f[0], prime);
        return SquareRoots(discriminant, prime, budget).Select(root => Integers.Mod((root - f[1]) * inverse, prime));
    }

    /// <summary>The method of Tonelli and Shanks, for a residue of an odd prime.</summary>
    private static BigInteger[] SquareRoots(BigInteger a, BigInteger prime, WorkBudget? budget)
    {
        if (Congruences.Jacobi(a, prime) != 1)
            return a.IsZero ? [0] : [];
        BigInteger nonSquare = 2;
        while (Congruences.Jacobi(nonSquare, prime) != -1)
            nonSquare++;
        var twos = (int)BigInteger.TrailingZeroCount(prime - 1);
        var odd = prime >> twos;
        var generator = Cost.ChargedPower(nonSquare, odd, prime, budget);
        var root = Cost.ChargedPower(a, (odd + 1) / 2, prime, budget);
        // root^2 = a error; the generator has order 2^twos, and the error's order is a smaller power of two.
        for (var error = Cost.ChargedPower(a, odd, prime, budget); !error.IsOne; twos--)
        {
            var square = generator * generator % prime;
            if (!Cost.ChargedPower(error, BigInteger.One << (twos - 2), prime, budget).IsOne)
                (root, error) = (root * generator % prime, error * square % prime);
            generator = square;
        }
        return [root, prime - root];
    }

    private static Polynomial Power(
        Polynomial linear,
        BigInteger exponent,
        Polynomial modulus,
        BigInteger prime,
        WorkBudget? budget
    )
    {
        var power = linear;
        for (var bit = (int)exponent.GetBitLength() - 2; bit >= 0; bit--)
        {
            budget.SpendProducts(2L * (modulus.Degree + 3) * (modulus.Degree + 3), prime);
            power = power.Times(power);
            power = ((exponent >> bit).IsEven ? power : power.Times(linear)).DivRem(modulus, prime).Remainder;
        }
        return power;
    }

    private static Polynomial Gcd(Polynomial a, Polynomial b, BigInteger prime)
    {
        for (b = b.Mod(prime); b.Degree >= 0; )
            (a, b) = (b, a.DivRem(b, prime).Remainder);
        return a.Monic(prime);
    }
}
