using Referee.Foundation;

namespace Referee.Algebra.Splitting;

/// <summary>The multiples of a point that the elliptic curve method visits at one smoothness bound.</summary>
internal sealed class CurvePlan
{
    /// <summary>A prime of the second stage is a multiple of this, plus or minus an odd offset below its half.</summary>
    public const int GiantStep = 2 * 2 * 3 * 5 * 7;

    private const int SecondStageRatio = 60;

    /// <param name="bound">At least half a giant step.</param>
    public CurvePlan(int bound, WorkBudget? budget)
    {
        budget?.Spend(SecondStageRatio * bound);
        PrimePowers = [.. Primes.InRange(2, bound).Select(prime => GreatestPowerBelow(prime, bound))];
        var offsets = Primes
            .InRange(bound, SecondStageRatio * bound)
            .ToLookup(Giants, prime => Math.Abs(prime - GiantStep * Giants(prime)));
        Offsets =
        [
            .. Enumerable.Range(1, Giants(SecondStageRatio * bound)).Select(k => offsets[k].Distinct().ToArray()),
        ];
        Products =
            PrimePowers.Sum(power => 11L * int.Log2(power) + 5)
            + Offsets.Sum(row => 2L * row.Length + 7)
            + 2 * GiantStep;

        static int Giants(int n) => (n + GiantStep / 2) / GiantStep;
    }

    /// <summary>The multipliers of the first stage.</summary>
    public int[] PrimePowers { get; }

    /// <summary>For one giant step, two and so on, the offsets at which a prime lies on either side.</summary>
    public int[][] Offsets { get; }

    /// <summary>The modular multiplications that one curve takes.</summary>
    public long Products { get; }

    private static int GreatestPowerBelow(int prime, int bound)
    {
        var power = prime;
        while (power <= bound / prime)
            power *= prime;
        return power;
    }
}
