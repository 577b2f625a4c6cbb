using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>An exact fraction in lowest terms with a positive denominator. The default value is zero.</summary>
public readonly record struct Rational : IComparable<Rational>
{
    // Stored less one, so that default(Rational) is 0/1.
    private readonly BigInteger _denominatorLessOne;

    private Rational(BigInteger numerator, BigInteger denominator) =>
        (Numerator, _denominatorLessOne) = (numerator, denominator - 1);

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator => _denominatorLessOne + 1;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsInteger => _denominatorLessOne.IsZero;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>The fraction numerator / denominator, reduced.</summary>
    /// <exception cref="UndefinedException">The denominator is zero.</exception>
    public static Rational Of(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsOne)
            return numerator;
        if (denominator.IsZero)
            throw new UndefinedException("division by zero");
        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        return new(numerator / divisor, denominator / divisor);
    }

    /// <summary>The largest integer not above this number.</summary>
    public BigInteger Floor() => Integers.FloorDivide(Numerator, Denominator);

    /// <summary>The smallest integer not below this number.</summary>
    public BigInteger Ceiling() => -Integers.FloorDivide(-Numerator, Denominator);

    /// <summary>The absolute value.</summary>
    public Rational Abs() => Sign < 0 ? -this : this;

    /// <summary>A power; a negative exponent inverts, and 0^0 is 1.</summary>
    public Rational Pow(int exponent) =>
        exponent < 0
            ? (1 / this).Pow(-exponent)
            : new(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent));

    /// <inheritdoc/>
    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <summary>The number as <c>4</c> or <c>259/6</c>.</summary>
    public override string ToString() => IsInteger ? $"{Numerator}" : $"{Numerator}/{Denominator}";

#pragma warning disable CS1591 // The operators of a field need no words.
    public static implicit operator Rational(BigInteger value) => new(value, BigInteger.One);

    public static implicit operator Rational(long value) => new(value, BigInteger.One);

    public static Rational operator -(Rational x) => new(-x.Numerator, x.Denominator);

    public static Rational operator +(Rational x, Rational y) =>
        Of(x.Numerator * y.Denominator + y.Numerator * x.Denominator, x.Denominator * y.Denominator);

    public static Rational operator -(Rational x, Rational y) => x + -y;

    public static Rational operator *(Rational x, Rational y) =>
        Of(x.Numerator * y.Numerator, x.Denominator * y.Denominator);

    public static Rational operator /(Rational x, Rational y) =>
        Of(x.Numerator * y.Denominator, x.Denominator * y.Numerator);

    public static bool operator <(Rational x, Rational y) => x.CompareTo(y) < 0;

    public static bool operator <=(Rational x, Rational y) => x.CompareTo(y) <= 0;

    public static bool operator >(Rational x, Rational y) => x.CompareTo(y) > 0;

    public static bool operator >=(Rational x, Rational y) => x.CompareTo(y) >= 0;
#pragma warning restore CS1591
}
