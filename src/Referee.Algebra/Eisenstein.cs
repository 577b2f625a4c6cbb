using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>The Eisenstein-Jacobi integer X + Y rho, where rho = (1 + sqrt(-3))/2, so that rho^2 = rho - 1.</summary>
/// <param name="X">The coefficient of 1.</param>
/// <param name="Y">The coefficient of rho.</param>
public readonly record struct Eisenstein(BigInteger X, BigInteger Y)
{
    /// <summary>The sixth root of unity that generates the ring.</summary>
    public static Eisenstein Rho => new(0, 1);

    /// <summary>The six units, rho^0 to rho^5.</summary>
    public static IReadOnlyList<Eisenstein> Units { get; } =
    [new(1, 0), new(0, 1), new(-1, 1), new(-1, 0), new(0, -1), new(1, -1)];

    /// <summary>X^2 + XY + Y^2, the number of residues modulo this number.</summary>
    public BigInteger Norm => X * X + X * Y + Y * Y;

    /// <summary>The complex conjugate.</summary>
    public Eisenstein Conjugate => new(X + Y, -Y);

    /// <summary>Whether both coordinates are zero.</summary>
    public bool IsZero => X.IsZero && Y.IsZero;

    /// <summary>This number times rho^0 to rho^5.</summary>
    public IEnumerable<Eisenstein> Associates()
    {
        var self = this;
        return Units.Select(unit => self * unit);
    }

    /// <summary>The one associate with X &gt; 0 and Y &gt;= 0, or zero for zero.</summary>
    public Eisenstein InFirstSector() => IsZero ? this : Associates().First(z => z.X.Sign > 0 && z.Y.Sign >= 0);

    /// <summary>
    /// Division with a remainder of smaller norm than the divisor. Congruent numbers leave the same remainder.
    /// </summary>
    /// <exception cref="UndefinedException">The divisor is zero.</exception>
    public (Eisenstein Quotient, Eisenstein Remainder) DivRem(Eisenstein divisor)
    {
        if (divisor.IsZero)
            throw new UndefinedException("division by zero");
        var (scaled, norm) = (this * divisor.Conjugate, divisor.Norm);
        var quotient = new Eisenstein(Nearest(scaled.X), Nearest(scaled.Y));
        return (quotient, this - quotient * divisor);

        BigInteger Nearest(BigInteger coordinate) => Integers.FloorDivide(2 * coordinate + norm, 2 * norm);
    }

    /// <summary>Whether the other number is a multiple of this one. Zero divides only zero.</summary>
    public bool Divides(Eisenstein other) => IsZero ? other.IsZero : other.DivRem(this).Remainder.IsZero;

    /// <summary>The greatest common divisor that lies in the first sector.</summary>
    public static Eisenstein Gcd(Eisenstein a, Eisenstein b)
    {
        while (!b.IsZero)
            (a, b) = (b, a.DivRem(b).Remainder);
        return a.InFirstSector();
    }

    /// <summary>A power with an exponent of at least zero.</summary>
    public Eisenstein Pow(int exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (exponent == 0)
            return new(1, 0);
        var half = Pow(exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * this;
    }

    /// <summary>The number as the claim language writes it, such as <c>3 - 2*rho</c>.</summary>
    public override string ToString()
    {
        var multiple = BigInteger.Abs(Y).IsOne ? "rho" : $"{BigInteger.Abs(Y)}*rho";
        return Y.IsZero ? $"{X}"
            : X.IsZero ? $"{(Y.Sign < 0 ? "-" : "")}{multiple}"
            : $"{X} {(Y.Sign < 0 ? '-' : '+')} {multiple}";
    }

#pragma warning disable CS1591 // The operators of a ring need no words.
    public static implicit operator Eisenstein(BigInteger value) => new(value, 0);

    public static Eisenstein operator -(Eisenstein z) => new(-z.X, -z.Y);

    public static Eisenstein operator +(Eisenstein a, Eisenstein b) => new(a.X + b.X, a.Y + b.Y);

    public static Eisenstein operator -(Eisenstein a, Eisenstein b) => new(a.X - b.X, a.Y - b.Y);

    public static Eisenstein operator *(Eisenstein a, Eisenstein b) =>
        new(a.X * b.X - a.Y * b.Y, a.X * b.Y + a.Y * b.X + a.Y * b.Y);
#pragma warning restore CS1591
}
