namespace Referee.Checks.Differential.Reference;

// The values of the reference interpreter. The others are bool, object[] for a list, and Func<object[], object>.

/// <summary>The expression has no value, and the product must say so too.</summary>
internal sealed class NoValueException : Exception;

/// <summary>The expression asks for more work than a test should do, and is left out.</summary>
internal sealed class TooLargeException : Exception;

internal sealed record Fraction(BigInteger Top, BigInteger Bottom)
{
    public BigInteger Integer => Bottom.IsOne ? Top : throw new NoValueException();

    public BigInteger Floor => Top / Bottom - ((Top % Bottom).Sign < 0 ? 1 : 0);

    public BigInteger Ceiling => -Of(-Top, Bottom).Floor;

    public static Fraction Of(BigInteger integer) => Of(integer, 1);

    public static Fraction Of(BigInteger top, BigInteger bottom)
    {
        if (bottom.IsZero)
            throw new NoValueException();
        var divisor = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        return new(Data.Modest(top / divisor), Data.Modest(bottom / divisor));
    }

    public override string ToString() => Bottom.IsOne ? $"{Top}" : $"{Top}/{Bottom}";
}

/// <summary>X + Y rho.</summary>
internal sealed record Point(BigInteger X, BigInteger Y)
{
    public BigInteger Norm => X * X + X * Y + Y * Y;

    public Point Conjugate => new(X + Y, -Y);

    public static Point Of(object number) => number as Point ?? new(((Fraction)number).Integer, 0);

    public Point Times(Point other) =>
        new(Data.Modest(X * other.X - Y * other.Y), Data.Modest(X * other.Y + Y * other.X + Y * other.Y));

    public override string ToString() =>
        Y.IsZero
            ? $"{X}"
            : (X.IsZero ? (Y.Sign < 0 ? "-" : "") : $"{X} {(Y.Sign < 0 ? '-' : '+')} ")
                + (Y * Y == 1 ? "rho" : $"{BigInteger.Abs(Y)}*rho");
}

internal sealed record Tuple(params object[] Parts);

/// <summary>The only graphs here, since their measures need no search.</summary>
internal sealed record Cycle(BigInteger Order);

internal static class Data
{
    private const int MostBits = 2_000;

    public static Comparer<object> Order { get; } = Comparer<object>.Create(Compare);

    public static BigInteger Modest(BigInteger number) =>
        number.GetBitLength() <= MostBits ? number : throw new TooLargeException();

    public static int Size(object value) => 1 + ((value as Tuple)?.Parts ?? value as object[] ?? []).Sum(Size);

    public static string Show(object value) =>
        value switch
        {
            bool truth => truth ? "true" : "false",
            object[] list => $"[{string.Join(", ", list.Select(Show))}]",
            Tuple tuple => $"({string.Join(", ", tuple.Parts.Select(Show))})",
            _ => $"{value}",
        };

    public static int Compare(object a, object b) =>
        (a, b) switch
        {
            (bool p, bool q) => p.CompareTo(q),
            (Fraction p, Fraction q) => (p.Top * q.Bottom).CompareTo(q.Top * p.Bottom),
            (Tuple p, Tuple q) => Compare(p.Parts, q.Parts),
            (object[] p, object[] q) => p.Zip(q, Compare)
                .FirstOrDefault(sign => sign != 0, p.Length.CompareTo(q.Length)),
            _ => Compare(Coordinates(a), Coordinates(b)),
        };

    public static Tuple Coordinates(object number) =>
        number is Point point ? new(Fraction.Of(point.X), Fraction.Of(point.Y)) : new(number, Fraction.Of(0));
}
