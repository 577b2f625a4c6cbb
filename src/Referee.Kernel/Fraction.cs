namespace Referee.Kernel;

/// <summary>A rational number in lowest terms, with a positive denominator.</summary>
public sealed record Fraction
{
    private const int MostBits = 1 << 17;

    public Fraction(BigInteger top, BigInteger bottom)
    {
        Require(!bottom.IsZero, "division by zero");
        var bits = top.GetBitLength() + bottom.GetBitLength();
        Require(bits <= MostBits, "a number is too large");
        Meter.Tick(2 + bits * bits / (bottom.IsOne ? 1 << 18 : 1 << 14));
        var divisor = bottom.IsOne ? 1 : BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (Top, Bottom) = (top / divisor, bottom / divisor);
    }

    public BigInteger Top { get; }
    public BigInteger Bottom { get; }
    public BigInteger Floor => (Top - (Top.Sign < 0 ? Bottom - 1 : 0)) / Bottom;
    public BigInteger Whole => Bottom.IsOne ? Top : throw new RejectedException($"{Top}/{Bottom} is not an integer");

    /// <summary>The greatest number of which both are whole multiples.</summary>
    public static Fraction Gcd(Fraction a, Fraction b) =>
        new(BigInteger.GreatestCommonDivisor(a.Top * b.Bottom, b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static implicit operator Fraction(BigInteger whole) => new(whole, 1);

    public static implicit operator Fraction(long whole) => new(whole, 1);

    public static Fraction operator +(Fraction a, Fraction b) =>
        new(a.Top * b.Bottom + b.Top * a.Bottom, a.Bottom * b.Bottom);

    public static Fraction operator -(Fraction a, Fraction b) => a + -1 * b;

    public static Fraction operator *(Fraction a, Fraction b) => new(a.Top * b.Top, a.Bottom * b.Bottom);

    public static Fraction operator /(Fraction a, Fraction b) => new(a.Top * b.Bottom, a.Bottom * b.Top);
}
