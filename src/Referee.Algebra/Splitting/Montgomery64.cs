using System.Runtime.CompilerServices;

namespace Referee.Algebra.Splitting;

/// <summary>Residues of an odd modulus below 2^64. x is held as x 2^64, so that a product needs no division.</summary>
internal readonly struct Montgomery64(ulong modulus) : IResidues<ulong>
{
    private readonly ulong _inverse = InverseOfWord(modulus);

    public BigInteger Modulus => modulus;

    public long ProductCost => 1;

    /// <summary>The inverse of an odd number modulo 2^64. Each step of Newton's method doubles the correct bits.</summary>
    public static ulong InverseOfWord(ulong odd)
    {
        var inverse = odd;
        for (var correctBits = 3; correctBits < 64; correctBits *= 2)
            inverse = unchecked(inverse * (2 - odd * inverse));
        return inverse;
    }

    public ulong From(BigInteger value) => (ulong)(new UInt128((ulong)Integers.Mod(value, modulus), 0) % modulus);

    public BigInteger GcdWithModulus(ulong value) => BigInteger.GreatestCommonDivisor(value, modulus);

    public ulong Add(in ulong a, in ulong b) => Subtract(a, modulus - b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(in ulong a, in ulong b) => unchecked(a - b + (modulus & (ulong)-(a < b ? 1L : 0L)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(in ulong a, in ulong b)
    {
        var high = Math.BigMul(a, b, out var low);
        return Subtract(high, Math.BigMul(unchecked(low * _inverse), modulus, out _));
    }
}
