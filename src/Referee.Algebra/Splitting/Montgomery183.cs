using System.Runtime.CompilerServices;

namespace Referee.Algebra.Splitting;

/// <summary>
/// Residues of an odd modulus below 2^183, in Montgomery's form on three limbs of 61 bits. The spare bits of each word
/// take the carries, for which C# has no instruction.
/// </summary>
internal readonly struct Montgomery183 : IResidues<Montgomery183.Limbs>
{
    public const int MaxBits = 3 * LimbBits;

    private const int LimbBits = 61;
    private const long Mask = (1L << LimbBits) - 1;

    private readonly Limbs _modulus;
    private readonly long _minusInverse;

    public Montgomery183(BigInteger modulus)
    {
        (Modulus, _modulus) = (modulus, Split(modulus));
        _minusInverse = unchecked(-(long)Montgomery64.InverseOfWord((ulong)_modulus.Low));
    }

    public BigInteger Modulus { get; }

    public long ProductCost => 4;

    public Limbs From(BigInteger value) => Split(Integers.Mod(value << MaxBits, Modulus));

    public BigInteger GcdWithModulus(Limbs value) =>
        BigInteger.GreatestCommonDivisor(
            ((((BigInteger)value.High << LimbBits) + value.Middle) << LimbBits) + value.Low,
            Modulus
        );

    public Limbs Add(in Limbs a, in Limbs b) =>
        unchecked(
            Normalise(
                a.Low + b.Low - _modulus.Low,
                a.Middle + b.Middle - _modulus.Middle,
                a.High + b.High - _modulus.High
            )
        );

    public Limbs Subtract(in Limbs a, in Limbs b) =>
        unchecked(Normalise(a.Low - b.Low, a.Middle - b.Middle, a.High - b.High));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Limbs Multiply(in Limbs a, in Limbs b)
    {
        var sum = AddRow(AddRow(AddRow(default, a.Low, b), a.Middle, b), a.High, b);
        return unchecked(Normalise(sum.Low - _modulus.Low, sum.Middle - _modulus.Middle, sum.High - _modulus.High));
    }

    private static Limbs Split(BigInteger value) =>
        new((long)(value & Mask), (long)((value >> LimbBits) & Mask), (long)(value >> (2 * LimbBits)));

    /// <summary>(sum + limb * b + the multiple of the modulus that clears the low limb) / 2^61.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Limbs AddRow(Limbs sum, long limb, in Limbs b)
    {
        unchecked
        {
            var multiple = ((sum.Low + limb * b.Low) * _minusInverse) & Mask;
            var (_, carry) = Column(sum.Low, limb, b.Low, multiple, _modulus.Low);
            (var low, carry) = Column(sum.Middle + carry, limb, b.Middle, multiple, _modulus.Middle);
            var (middle, high) = Column(sum.High + carry, limb, b.High, multiple, _modulus.High);
            return new(low, middle, high);
        }
    }

    /// <summary>addend + a b + c d, for four limbs and an addend that may fill its word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (long Limb, long Carry) Column(long addend, long a, long b, long c, long d)
    {
        unchecked
        {
            var low = (addend & Mask) + ((a * b) & Mask) + ((c * d) & Mask);
            return (low & Mask, (addend >>> LimbBits) + (low >> LimbBits) + HighLimb(a, b) + HighLimb(c, d));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long HighLimb(long a, long b) =>
        unchecked((long)Math.BigMul((ulong)a << (64 - LimbBits), (ulong)b, out _));

    /// <summary>The residue of a number from minus the modulus up to the modulus, whose limbs have any sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Limbs Normalise(long low, long middle, long high)
    {
        unchecked
        {
            var negative = (high + ((middle + (low >> LimbBits)) >> LimbBits)) >> 63;
            low += _modulus.Low & negative;
            middle += (_modulus.Middle & negative) + (low >> LimbBits);
            return new(low & Mask, middle & Mask, high + (_modulus.High & negative) + (middle >> LimbBits));
        }
    }

    internal readonly record struct Limbs(long Low, long Middle, long High);
}
