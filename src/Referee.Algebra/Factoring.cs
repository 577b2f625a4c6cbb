global using Factorisation = System.Collections.Generic.IReadOnlyList<(System.Numerics.BigInteger Prime, int Exponent)>;
using Referee.Algebra.Splitting;
using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>Factorisation into primes, in the sense of <see cref="Primes.IsPrime"/>, and what follows from it.</summary>
public static class Factoring
{
    /// <summary>
    /// The prime powers of n, ascending; none for 1. Small numbers are looked up; larger ones go through trial
    /// division, Pollard's rho and elliptic curves, whose work grows with the second largest prime factor.
    /// </summary>
    /// <exception cref="UndefinedException">n is not positive.</exception>
    public static Factorisation Factor(BigInteger n, WorkBudget? budget = null)
    {
        if (n.Sign <= 0)
            throw new UndefinedException($"{n} is not positive, so it has no factorisation into primes");
        var factors = new List<(BigInteger Prime, int Exponent)>(4);
        if (n >= LeastFactors.Bound)
            n = RemoveTrialPrimes(n, factors, budget);
        if (n >= LeastFactors.Bound)
        {
            factors.AddRange(Splitter.Factor(n, budget).Order());
            return factors;
        }
        for (var rest = (int)n; rest > 1; )
        {
            var (prime, exponent) = (LeastFactors.Of(rest), 0);
            for (; rest % prime == 0; rest /= prime)
                exponent++;
            factors.Add((prime, exponent));
        }
        budget?.Spend(2 + factors.Count);
        return factors;
    }

    /// <summary>The positive divisors of a positive number, ascending.</summary>
    public static IReadOnlyList<BigInteger> Divisors(BigInteger n, WorkBudget? budget = null)
    {
        var factors = Factor(n, budget);
        var count = factors.Aggregate(BigInteger.One, (product, factor) => product * (factor.Exponent + 1));
        budget.SpendOnList(count, n);
        var divisors = new List<BigInteger>((int)count) { 1 };
        foreach (var (prime, exponent) in factors)
            for (int i = 0, added = divisors.Count * exponent; i < added; i++)
                divisors.Add(divisors[i] * prime);
        divisors.Sort();
        return divisors;
    }

    /// <summary>Euler's function: how many of 1 to n are coprime to the positive number n.</summary>
    public static BigInteger Totient(BigInteger n, WorkBudget? budget = null) => TotientOf(n, Factor(n, budget));

    /// <summary>The greatest e such that p^e divides n. p need not be prime.</summary>
    /// <exception cref="UndefinedException">n is zero, or p is below 2.</exception>
    public static int Valuation(BigInteger n, BigInteger p) =>
        p < 2 ? throw new UndefinedException($"a valuation needs a base of at least 2, not {p}")
        : n.IsZero ? throw new UndefinedException($"every power of {p} divides 0, so it has no valuation")
        : Remove(ref n, p, null);

    internal static BigInteger TotientOf(BigInteger n, Factorisation factors) =>
        factors.Aggregate(n, (count, factor) => count - count / factor.Prime);

    /// <summary>Divides n by the divisor as often as possible, and returns how often.</summary>
    internal static int Remove(ref BigInteger n, BigInteger divisor, WorkBudget? budget)
    {
        budget.SpendOnDivision(n, divisor);
        if (!(n % divisor).IsZero)
            return 0;
        // Squaring the divisor keeps the number of divisions logarithmic in the exponent.
        n /= divisor;
        var exponent = 1 + 2 * Remove(ref n, divisor * divisor, budget);
        if (!(n % divisor).IsZero)
            return exponent;
        n /= divisor;
        return exponent + 1;
    }

    /// <summary>A caller's prime powers, checked, ascending and with repeated primes merged.</summary>
    internal static Factorisation Checked(Factorisation factors, WorkBudget? budget)
    {
        Cost.RequireNumberFits(factors.Sum(factor => (factor.Prime.GetBitLength() - 1.0) * factor.Exponent));
        var merged = new List<(BigInteger Prime, int Exponent)>(factors.Count);
        foreach (var (prime, exponent) in factors.Order())
        {
            if (exponent < 0 || !Primes.IsPrime(prime, budget))
                throw new UndefinedException($"{prime}^{exponent} cannot be part of a factorisation into primes");
            if (merged.Count > 0 && merged[^1].Prime == prime)
                merged[^1] = (prime, merged[^1].Exponent + exponent);
            else if (exponent > 0)
                merged.Add((prime, exponent));
        }
        return merged;
    }

    private static BigInteger RemoveTrialPrimes(BigInteger n, List<(BigInteger, int)> factors, WorkBudget? budget)
    {
        budget?.Spend(LeastFactors.TrialPrimes.Length * (n.GetBitLength() / 64 + 1));
        var word = ulong.CreateSaturating(n);
        foreach (var prime in LeastFactors.TrialPrimes)
        {
            if (word < ulong.MaxValue ? word % (ulong)prime != 0 : !(n % prime).IsZero)
                continue;
            factors.Add((prime, Remove(ref n, prime, budget)));
            word = ulong.CreateSaturating(n);
            if (word < LeastFactors.Bound)
                break;
        }
        return n;
    }
}
