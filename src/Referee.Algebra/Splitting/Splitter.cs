using Referee.Foundation;

namespace Referee.Algebra.Splitting;

/// <summary>Factors a number that trial division has left, choosing the method and the arithmetic by its size.</summary>
internal static class Splitter
{
    // Past this stride of Pollard's walk, elliptic curves find a factor sooner.
    private const int LongestStrideBeforeCurves = 1 << 12;

    /// <summary>The prime powers of n, in no order. No trial prime may divide n.</summary>
    public static IEnumerable<(BigInteger Prime, int Exponent)> Factor(BigInteger n, WorkBudget? budget)
    {
        while (!n.IsOne)
        {
            var prime = n;
            while (ProperFactor(prime, budget) is { } factor)
                prime = BigInteger.Min(factor, prime / factor);
            yield return (prime, Factoring.Remove(ref n, prime, budget));
        }
    }

    /// <summary>Null for a prime.</summary>
    private static BigInteger? ProperFactor(BigInteger n, WorkBudget? budget)
    {
        if (n <= ulong.MaxValue)
            return Primes.IsPrime(n, budget)
                ? null
                : PollardBrent.FindFactor<Montgomery64, ulong>(new((ulong)n), long.MaxValue, budget);
        if (ExactRoot(n, budget) is { } root)
            return root;
        return Primes.IsPrime(n, budget) ? null
            : n.GetBitLength() <= Montgomery183.MaxBits ? Search<Montgomery183, Montgomery183.Limbs>(new(n), budget)
            : Search<PlainResidues, BigInteger>(new(n), budget);
    }

    private static BigInteger Search<TRing, T>(TRing ring, WorkBudget? budget)
        where TRing : struct, IResidues<T>
        where T : struct =>
        PollardBrent.FindFactor<TRing, T>(ring, LongestStrideBeforeCurves, budget)
        ?? EllipticCurve<TRing, T>.FindFactor(ring, budget);

    private static BigInteger? ExactRoot(BigInteger n, WorkBudget? budget)
    {
        var greatestDegree = (int)n.GetBitLength() / int.Log2(LeastFactors.TrialPrimes[^1]);
        foreach (var degree in Primes.InRange(2, greatestDegree + 1))
        {
            budget.SpendProducts(8, n);
            var root = Integers.Root(n, degree);
            if (BigInteger.Pow(root, degree) == n)
                return root;
        }
        return null;
    }
}
