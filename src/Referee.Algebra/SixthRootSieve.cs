namespace Referee.Algebra;

/// <summary>
/// The roots of x^2 - x + 1 modulo every n of an interval that is 1 modulo 6. It factors the whole interval by a sieve
/// and joins the roots of the prime powers by the Chinese remainder theorem, all in machine words.
/// </summary>
public static class SixthRootSieve
{
    // The product of the first 13 primes that are 1 modulo 6 is past 2^63.
    private const int MostPrimes = 12;

    // Entry k is a root modulo the prime power 6k + 1, once found. Threads that race write the same number.
    private static readonly int[] KnownRoots = new int[1 << 18];

    /// <summary>The pairs with n at least 7 and 0 &lt; root &lt; n, by ascending n; the roots of one n are in no order.</summary>
    public static List<(long N, long Root)> InRange(long from, int length)
    {
        var (first, end) = (Math.Max(7, (from + 4) / 6 * 6 + 1), from + length);
        var count = first < end ? (int)((end - first + 5) / 6) : 0;
        var (primes, found) = (new int[count * MostPrimes], new int[count]);
        if (count > 0)
            foreach (var prime in Primes.InRange(5, (int)Integers.SquareRoot(end) + 1))
                Mark(prime, first, primes, found);
        List<(long, long)> pairs = new(2 * count);
        Span<long> roots = new long[1 << (MostPrimes + 1)];
        for (var i = 0; i < count; i++)
            if (found[i] >= 0)
                foreach (var root in Roots(first + 6L * i, primes.AsSpan(i * MostPrimes, found[i]), roots))
                    pairs.Add((first + 6L * i, root));
        return pairs;
    }

    // There is no root modulo a prime that is 5 modulo 6, so its multiples get a count of -1.
    private static void Mark(int prime, long first, int[] primes, int[] found)
    {
        var cofactor = (first + prime - 1) / prime;
        cofactor += (prime % 6 - cofactor % 6 + 6) % 6;
        var splits = prime % 6 == 1;
        for (var i = (cofactor * prime - first) / 6; i < found.Length; i += prime)
            if (!splits)
                found[i] = -1;
            else if (found[i] >= 0)
                primes[i * MostPrimes + found[i]++] = prime;
    }

    private static Span<long> Roots(long n, ReadOnlySpan<int> smallPrimes, Span<long> roots)
    {
        var (rest, count) = (n, 1);
        roots[0] = 0;
        for (var i = 0; rest > 1; i++, count *= 2)
        {
            // What the sieve leaves is a prime.
            var prime = i < smallPrimes.Length ? smallPrimes[i] : rest;
            var (modulus, power) = (n / rest, prime);
            for (rest /= prime; rest % prime == 0; rest /= prime)
                power *= prime;
            var root = Root(prime, power);
            var inverse = Inverse(modulus % power, power);
            for (var j = 0; j < count; j++)
            {
                var (old, gap) = (roots[j], power - roots[j] % power);
                roots[j] = old + modulus * Product(root + gap, inverse, power);
                roots[count + j] = old + modulus * Product(power + 1 - root + gap, inverse, power);
            }
        }
        return roots[..count];
    }

    /// <summary>Minus a primitive cube root of unity, in the cyclic group of units modulo a power of the prime.</summary>
    private static long Root(long prime, long power)
    {
        var isKept = power / 6 < KnownRoots.Length;
        if (isKept && KnownRoots[power / 6] is > 0 and var known)
            return known;
        var cubeRoot = 1L;
        for (var candidate = 2; cubeRoot == 1; candidate++)
            cubeRoot = Power(candidate, power / prime * (prime / 3), power);
        if (isKept)
            KnownRoots[power / 6] = (int)(power - cubeRoot);
        return power - cubeRoot;
    }

    private static long Power(long square, long exponent, long modulus)
    {
        var result = 1L;
        for (; exponent > 0; exponent >>= 1, square = Product(square, square, modulus))
            if ((exponent & 1) != 0)
                result = Product(result, square, modulus);
        return result;
    }

    private static long Product(long a, long b, long modulus) =>
        (a | b) <= int.MaxValue ? a * b % modulus : (long)(Math.BigMul(a, b) % modulus);

    private static long Inverse(long unit, long modulus)
    {
        var (previous, remainder, before, factor) = (modulus, unit, 0L, 1L);
        while (remainder > 1)
        {
            var quotient = previous / remainder;
            (previous, remainder) = (remainder, previous - quotient * remainder);
            (before, factor) = (factor, before - quotient * factor);
        }
        return factor < 0 ? factor + modulus : factor;
    }
}
