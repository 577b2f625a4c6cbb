using Referee.Algebra;

namespace Referee.Sources.Csv;

/// <summary>A floating-point format of IEEE 754 with no bound on its exponent, in exact arithmetic on positive numbers.</summary>
internal sealed record BinaryFloat(int FractionBits)
{
    public static BinaryFloat Single { get; } = new(23);

    public static BinaryFloat Double { get; } = new(52);

    /// <summary>The gap between the numbers of this format on either side of a value, or just above it if it is one.</summary>
    public Rational LastPlace(Rational value)
    {
        var power = ((Rational)2).Pow((int)(value.Numerator.GetBitLength() - value.Denominator.GetBitLength()));
        return (power > value ? power / 2 : power) / (1L << FractionBits);
    }

    public Rational Below(Rational value) => (value / LastPlace(value)).Floor() * LastPlace(value);

    public Rational Above(Rational value) => (value / LastPlace(value)).Ceiling() * LastPlace(value);

    /// <summary>The result of a division in this format: the nearest of its numbers, and the even one at a tie.</summary>
    public Rational Nearest(Rational value)
    {
        var (below, above) = (Below(value), Above(value));
        var comparison = (value - below).CompareTo(above - value);
        var roundsDown = comparison == 0 ? (value / LastPlace(value)).Floor().IsEven : comparison < 0;
        return roundsDown ? below : above;
    }
}
