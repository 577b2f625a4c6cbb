using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>Operations on integers of any size that <see cref="BigInteger"/> lacks.</summary>
public static class Integers
{
    /// <summary>The remainder from 0 to |modulus| - 1.</summary>
    /// <exception cref="UndefinedException">The modulus is zero.</exception>
    public static BigInteger Mod(BigInteger value, BigInteger modulus)
    {
        if (modulus.IsZero)
            throw new UndefinedException("division by zero in mod");
        var remainder = value % modulus;
        return remainder.Sign < 0 ? remainder + BigInteger.Abs(modulus) : remainder;
    }

    /// <summary>The quotient rounded toward minus infinity.</summary>
    /// <exception cref="UndefinedException">The divisor is zero.</exception>
    public static BigInteger FloorDivide(BigInteger dividend, BigInteger divisor)
    {
        if (divisor.IsZero)
            throw new UndefinedException("division by zero");
        var quotient = BigInteger.DivRem(dividend, divisor, out var remainder);
        return remainder.Sign * divisor.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <summary>The largest integer whose square is at most the value.</summary>
    /// <exception cref="UndefinedException">The value is negative.</exception>
    public static BigInteger SquareRoot(BigInteger value)
    {
        if (value.Sign < 0)
            throw new UndefinedException($"{value} is negative and has no square root");
        if (value.IsZero)
            return value;
        var root = BigInteger.One << (int)((value.GetBitLength() + 1) / 2);
        for (BigInteger next; (next = (root + value / root) >> 1) < root; )
            root = next;
        return root;
    }

    /// <summary>The largest integer whose power of that degree is at most the positive value.</summary>
    internal static BigInteger Root(BigInteger value, int degree)
    {
        // One step of Newton's method from any guess lands at or above the root, so the guess affects only the speed.
        var bits = BigInteger.Log(value, 2) / degree;
        var shift = Math.Max(0, (int)bits - 48);
        var root = Step((new BigInteger(Math.Pow(2, bits - shift)) + 1) << shift);
        for (BigInteger next; (next = Step(root)) < root; )
            root = next;
        return root;

        BigInteger Step(BigInteger x) => ((degree - 1) * x + value / BigInteger.Pow(x, degree - 1)) / degree;
    }

    /// <summary>The gcd, never negative, with x and y such that a x + b y equals it.</summary>
    public static (BigInteger Gcd, BigInteger X, BigInteger Y) Bezout(BigInteger a, BigInteger b)
    {
        BigInteger x = 1,
            y = 0,
            nextX = 0,
            nextY = 1;
        while (!b.IsZero)
        {
            var quotient = BigInteger.DivRem(a, b, out var remainder);
            (a, b) = (b, remainder);
            (x, nextX) = (nextX, x - quotient * nextX);
            (y, nextY) = (nextY, y - quotient * nextY);
        }
        return a.Sign < 0 ? (-a, -x, -y) : (a, x, y);
    }
}
