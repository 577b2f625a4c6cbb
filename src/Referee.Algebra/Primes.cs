using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>Tests, finds and lists primes.</summary>
public static class Primes
{
    private const int SegmentLength = 1 << 16;

    // The least composite that is a strong probable prime to all these bases (Sorenson and Webster; OEIS A014233).
    private static readonly int[] Bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    private static readonly BigInteger LeastToFoolBases = 3_317_044_064_679 * BigInteger.Pow(10, 12) + 887_385_961_981;

    /// <summary>
    /// Whether n is prime; no number below 2 is. The answer is exact below 3,317,044,064,679,887,385,961,981. From
    /// there on, false is still certain, and true means that n passed the Baillie-PSW test and twelve further
    /// Miller-Rabin bases, which no known composite does.
    /// </summary>
    public static bool IsPrime(BigInteger n, WorkBudget? budget = null)
    {
        budget?.Spend(1);
        if (n < LeastFactors.Bound)
            return n >= 2 && LeastFactors.Of((int)n) == n;
        budget?.Spend(Bases.Length * (n.GetBitLength() / 64 + 1));
        foreach (var prime in Bases)
            if ((n % prime).IsZero)
                return false;
        foreach (var witness in Bases)
        {
            var passed =
                n <= ulong.MaxValue
                    ? ProbablePrimes.IsStrong((ulong)n, witness, budget)
                    : ProbablePrimes.IsStrong(n, witness, budget);
            if (!passed)
                return false;
        }
        return n < LeastToFoolBases || ProbablePrimes.IsStrongLucas(n, budget);
    }

    /// <summary>The least prime above n.</summary>
    public static BigInteger NextPrime(BigInteger n, WorkBudget? budget = null)
    {
        if (n < 2)
            return 2;
        var candidate = (n + 1) | 1;
        while (!IsPrime(candidate, budget))
            candidate += 2;
        return candidate;
    }

    /// <summary>The primes from the first bound up to but excluding the second, ascending.</summary>
    public static int[] InRange(int from, int toExclusive) =>
        [.. InLongRange(from, toExclusive).Select(prime => (int)prime)];

    /// <inheritdoc cref="InRange"/>
    public static IReadOnlyList<long> InLongRange(long from, long toExclusive)
    {
        from = Math.Max(from, 2);
        if (toExclusive <= from)
            return [];
        var sieving = InLongRange(2, (long)Integers.SquareRoot(toExclusive - 1) + 1);
        var primes = new List<long>();
        var composite = new bool[Math.Min(SegmentLength, toExclusive - from)];
        for (var start = from; start < toExclusive; start += composite.Length)
        {
            var segment = composite.AsSpan(0, (int)Math.Min(composite.Length, toExclusive - start));
            segment.Clear();
            foreach (var p in sieving)
                for (var i = Math.Max(p, (start + p - 1) / p) * p - start; i < segment.Length; i += p)
                    segment[(int)i] = true;
            for (var i = 0; i < segment.Length; i++)
                if (!segment[i])
                    primes.Add(start + i);
        }
        return primes;
    }
}
