using Referee.Foundation;

namespace Referee.Algebra.Splitting;

/// <summary>Brent's form of Pollard's rho method, which finds a prime factor p in about sqrt(p) steps.</summary>
internal static class PollardBrent
{
    private const int StepsPerGcd = 128;

    /// <summary>A proper factor of the composite modulus, or null if no walk closed within the longest stride.</summary>
    public static BigInteger? FindFactor<TRing, T>(TRing ring, long longestStride, WorkBudget? budget)
        where TRing : struct, IResidues<T>
        where T : struct
    {
        for (var increment = 1; ; increment++)
        {
            // A walk that closes modulo every factor within one batch is repeated with a gcd at each step.
            var divisor = Walk<TRing, T>(ring, increment, longestStride, StepsPerGcd, budget);
            if (divisor == ring.Modulus)
                divisor = Walk<TRing, T>(ring, increment, longestStride, 1, budget);
            if (divisor != ring.Modulus)
                return divisor.IsOne ? null : divisor;
        }
    }

    private static BigInteger Walk<TRing, T>(
        TRing ring,
        int increment,
        long longestStride,
        int batch,
        WorkBudget? budget
    )
        where TRing : struct, IResidues<T>
        where T : struct
    {
        var (addend, position, product) = (ring.From(increment), ring.From(2), ring.From(1));
        for (long stride = batch; stride <= longestStride; stride *= 2)
        {
            var anchor = position;
            for (long done = 0; done < stride; done += batch)
            {
                budget?.Spend((2 * batch + 20) * ring.ProductCost);
                for (var step = 0; step < batch; step++)
                {
                    position = ring.Add(ring.Multiply(position, position), addend);
                    product = ring.Multiply(product, ring.Subtract(anchor, position));
                }
                if (ring.GcdWithModulus(product) is { IsOne: false } divisor)
                    return divisor;
            }
        }
        return 1;
    }
}
