using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>
/// Factorials and binomial coefficients. One past <see cref="Limits.NumberBits"/> throws
/// <see cref="BudgetExceededException"/>, before any work unless it lies within a few bits of that limit.
/// </summary>
public static class Combinatorics
{
    /// <summary>n!, the product of 1 to n.</summary>
    /// <exception cref="UndefinedException">n is negative.</exception>
    public static BigInteger Factorial(BigInteger n, WorkBudget? budget = null)
    {
        if (n.Sign < 0)
            throw new UndefinedException($"{n} is negative and has no factorial");
        var count = int.CreateSaturating(n);
        // n! >= (n/e)^n.
        Charge(count, count == 0 ? 0 : count * Math.Log2(count / Math.E), budget);
        return Product(Descending(n, count));
    }

    /// <summary>n (n - 1) ... (n - k + 1) / k! for any n, and 0 for a negative k.</summary>
    public static BigInteger Binomial(BigInteger n, BigInteger k, WorkBudget? budget = null)
    {
        if (n.Sign < 0 && k.Sign >= 0)
            return (k.IsEven ? 1 : -1) * Binomial(k - n - 1, k, budget);
        if (k.Sign < 0 || k > n)
            return 0;
        var count = int.CreateSaturating(BigInteger.Min(k, n - k));
        if (count == 0)
            return 1;
        Charge(count, BinomialBitsAtLeast(n, count), budget);

        // Among the terms lie at least as many multiples of each prime power as among 1 to k, so k! cancels first.
        var terms = Descending(n, count);
        foreach (var prime in Primes.InRange(2, count + 1))
            for (long power = prime; power <= count; power *= prime)
            for (long i = (long)(n % power), left = count / power; left > 0; i += power, left--)
                terms[i] /= prime;
        return Product(terms);
    }

    /// <summary>The entropy bound, for 1 &lt;= k &lt;= n/2.</summary>
    private static double BinomialBitsAtLeast(BigInteger n, int k)
    {
        var ratioBits = BigInteger.Log(n, 2) - Math.Log2(k);
        // The second term grows as the share falls, so a floor under the share keeps the bound true and finite.
        var share = Math.Max(Math.Pow(2, -ratioBits), 1e-6);
        return k * (ratioBits - (1 - share) / share * Math.Log2(1 - share)) - Math.Log2(8.0 * k) / 2 - 1;
    }

    private static void Charge(int terms, double bits, WorkBudget? budget)
    {
        Cost.RequireNumberFits(bits);
        var words = (long)Math.Max(0, bits) / 32 + 1;
        budget?.Spend(10L * terms + words * (long)Math.Sqrt(words) * 2);
    }

    private static BigInteger[] Descending(BigInteger first, int count) =>
        [.. Enumerable.Range(0, count).Select(i => first - i)];

    // Halving keeps the operands of like size, where multiplication is subquadratic.
    private static BigInteger Product(ReadOnlySpan<BigInteger> terms)
    {
        var product = terms switch
        {
            [] => 1,
            [var only] => only,
            _ => Product(terms[..(terms.Length / 2)]) * Product(terms[(terms.Length / 2)..]),
        };
        Cost.RequireNumberFits(product.GetBitLength());
        return product;
    }
}
