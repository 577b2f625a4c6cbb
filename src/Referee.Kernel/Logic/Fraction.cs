namespace Referee.Kernel;

/// <summary>A rational number in lowest terms, with a positive denominator.</summary>
internal sealed record Fraction : IComparable<Fraction>
{
    private const int MostBits = 1 << 17;

    public Fraction(BigInteger top, BigInteger bottom)
    {
        Require(!bottom.IsZero, "division by zero");
        var bits = top.GetBitLength() + bottom.GetBitLength();
        Require(bits <= MostBits, "a number is too large");
        Meter.Tick(2 + bits * bits / (bottom.IsOne ? 1 << 18 : 1 << 14));
        (Top, Bottom) = (top, bottom);
        if (bottom.IsOne)
            return;
        var divisor = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (Top, Bottom) = (top / divisor, bottom / divisor);
    }

    public BigInteger Top { get; }
    public BigInteger Bottom { get; }
    public int Sign => Top.Sign;
    public bool IsInteger => Bottom.IsOne;
    public BigInteger Floor => (Top - (Top.Sign < 0 ? Bottom - 1 : 0)) / Bottom;
    public BigInteger Ceiling => -(-this).Floor;

    /// <summary>The greatest number of which both are whole multiples.</summary>
    public static Fraction Gcd(Fraction a, Fraction b) =>
        new(BigInteger.GreatestCommonDivisor(a.Top * b.Bottom, b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static implicit operator Fraction(BigInteger whole) => new(whole, 1);

    public static implicit operator Fraction(long whole) => new(whole, 1);

    public static Fraction operator +(Fraction a, Fraction b) =>
        new(a.Top * b.Bottom + b.Top * a.Bottom, a.Bottom * b.Bottom);

    public static Fraction operator -(Fraction a) => new(-a.Top, a.Bottom);

    public static Fraction operator -(Fraction a, Fraction b) => a + -b;

    public static Fraction operator *(Fraction a, Fraction b) => new(a.Top * b.Top, a.Bottom * b.Bottom);

    public static Fraction operator /(Fraction a, Fraction b) => new(a.Top * b.Bottom, a.Bottom * b.Top);

    public static bool operator <(Fraction a, Fraction b) => a.CompareTo(b) < 0;

    public static bool operator <=(Fraction a, Fraction b) => a.CompareTo(b) <= 0;

    public static bool operator >(Fraction a, Fraction b) => a.CompareTo(b) > 0;

    public static bool operator >=(Fraction a, Fraction b) => a.CompareTo(b) >= 0;

    public int CompareTo(Fraction? other) =>
        IsInteger && other!.IsInteger ? Top.CompareTo(other.Top) : (this - other!).Sign;

    // The runtime's hash of a large number differs from run to run.
    public override int GetHashCode() => unchecked(31 * int.CreateTruncating(Top) + int.CreateTruncating(Bottom));

    public override string ToString() => IsInteger ? $"{Top}" : $"{Top}/{Bottom}";
}
