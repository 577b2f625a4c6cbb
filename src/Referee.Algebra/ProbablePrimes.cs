using Referee.Algebra.Splitting;
using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>The two halves of the Baillie-PSW test, for an odd n above the base. Every prime passes both.</summary>
internal static class ProbablePrimes
{
    /// <summary>The Miller-Rabin test to one base.</summary>
    public static bool IsStrong(BigInteger n, int witness, WorkBudget? budget)
    {
        var twos = (int)BigInteger.TrailingZeroCount(n - 1);
        budget.SpendProducts(twos, n);
        var power = Cost.ChargedPower(witness, n >> twos, n, budget);
        return EndsInMinusOne(new PlainResidues(n), power, BigInteger.One, twos);
    }

    /// <inheritdoc cref="IsStrong(BigInteger, int, WorkBudget?)"/>
    public static bool IsStrong(ulong n, int witness, WorkBudget? budget)
    {
        budget?.Spend(BitOperations.Log2(n) / 2);
        var ring = new Montgomery64(n);
        var twos = BitOperations.TrailingZeroCount(n - 1);
        var one = ring.From(1);
        var (power, square) = (one, ring.From(witness));
        for (var exponent = n >> twos; exponent != 0; exponent >>= 1, square = ring.Multiply(square, square))
            if (exponent % 2 == 1)
                power = ring.Multiply(power, square);
        return EndsInMinusOne(ring, power, one, twos);
    }

    /// <summary>The strong Lucas test with Selfridge's parameters.</summary>
    public static bool IsStrongLucas(BigInteger n, WorkBudget? budget)
    {
        budget.SpendProducts(4 * n.GetBitLength(), n);
        // A square has no discriminant of symbol -1, so the search below would not end.
        if (BigInteger.Pow(Integers.SquareRoot(n), 2) == n)
            return false;
        var discriminant = 5;
        for (int symbol; (symbol = Congruences.Jacobi(discriminant, n)) != -1; )
        {
            if (symbol == 0 && Math.Abs(discriminant) < n)
                return false;
            discriminant = -(discriminant + 2 * Math.Sign(discriminant));
        }

        var q = (1 - discriminant) / 4;
        var twos = (int)BigInteger.TrailingZeroCount(n + 1);
        var index = (n + 1) >> twos;
        // U(k), V(k) and Q^k, where k is the leading bits of the index.
        var (u, v, qPower) = (BigInteger.One, BigInteger.One, (BigInteger)q);
        for (var bit = (int)index.GetBitLength() - 2; bit >= 0; bit--)
        {
            DoubleIndex();
            if (!(index >> bit).IsEven)
                (u, v, qPower) = (Half(u + v), Half(discriminant * u + v), qPower * q % n);
        }
        if (u.IsZero)
            return true;
        for (var doublings = 1; doublings < twos && !v.IsZero; doublings++)
            DoubleIndex();
        return v.IsZero;

        void DoubleIndex() => (u, v, qPower) = (u * v % n, (v * v - 2 * qPower) % n, qPower * qPower % n);

        BigInteger Half(BigInteger x) => ((x.IsEven ? x : x + n) >> 1) % n;
    }

    private static bool EndsInMinusOne<TRing, T>(TRing ring, T power, T one, int twos)
        where TRing : struct, IResidues<T>
        where T : struct, IEquatable<T>
    {
        if (power.Equals(one))
            return true;
        var minusOne = ring.Subtract(default, one);
        for (var squarings = 1; squarings < twos && !power.Equals(minusOne); squarings++)
            power = ring.Multiply(power, power);
        return power.Equals(minusOne);
    }
}
