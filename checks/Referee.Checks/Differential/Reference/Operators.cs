namespace Referee.Checks.Differential.Reference;

/// <summary>The operators that evaluate both operands, by the schoolbook rules and with no shortcut for small numbers.</summary>
internal static class Operators
{
    private const int LongestRange = 200;
    private const int LargestFormedPower = 20;

    public static object Apply(string symbol, object a, object b) =>
        (symbol, a, b) switch
        {
            ("iff", _, _) => a.Equals(b),
            ("==", _, _) => Data.Compare(a, b) == 0,
            ("!=", _, _) => Data.Compare(a, b) != 0,
            ("<", _, _) => Data.Compare(a, b) < 0,
            ("<=", _, _) => Data.Compare(a, b) <= 0,
            (">", _, _) => Data.Compare(a, b) > 0,
            (">=", _, _) => Data.Compare(a, b) >= 0,
            ("..", Fraction from, Fraction to) => Range(from.Ceiling, to.Floor),
            ("[]", Tuple tuple, _) => Apply(symbol, tuple.Parts, b),
            ("[]", object[] list, Fraction { Integer: var i }) => i >= 0 && i < list.Length
                ? list[(int)i]
                : throw new NoValueException(),
            ("^", _, Fraction exponent) => Power(a, exponent.Integer, product => product),
            (_, Fraction p, Fraction q) => OnFractions(symbol, p, q),
            _ => OnPoints(symbol, Point.Of(a), Point.Of(b)),
        };

    /// <summary><c>a^e mod n</c>, which has a value even where the power is too large to form.</summary>
    public static object PowerMod(object a, Fraction exponent, object modulus) =>
        BigInteger.Abs(exponent.Integer) <= LargestFormedPower
            ? Apply("mod", Apply("^", a, exponent), modulus)
            : Power(a, exponent.Integer, product => Apply("mod", product, modulus));

    private static object[] Range(BigInteger first, BigInteger last) =>
        last - first >= LongestRange
            ? throw new TooLargeException()
            : [.. Enumerable.Range(0, (int)BigInteger.Max(0, last - first + 1)).Select(i => Fraction.Of(first + i))];

    private static object Power(object a, BigInteger exponent, Func<object, object> reduce)
    {
        object result = a is Point ? new Point(1, 0) : Fraction.Of(1);
        if (exponent.Sign < 0)
            (a, exponent) = (Apply("/", result, a), -exponent);
        for (var bit = (int)exponent.GetBitLength() - 1; bit >= 0; bit--)
        {
            var square = Apply("*", result, result);
            result = reduce((exponent >> bit).IsEven ? square : Apply("*", square, a));
        }
        return result;
    }

    private static Fraction OnFractions(string symbol, Fraction p, Fraction q) =>
        symbol switch
        {
            "+" => Fraction.Of(p.Top * q.Bottom + q.Top * p.Bottom, p.Bottom * q.Bottom),
            "-" => Fraction.Of(p.Top * q.Bottom - q.Top * p.Bottom, p.Bottom * q.Bottom),
            "*" => Fraction.Of(p.Top * q.Top, p.Bottom * q.Bottom),
            "/" => Fraction.Of(p.Top * q.Bottom, p.Bottom * q.Top),
            _ => Fraction.Of(p.Integer - BigInteger.Abs(q.Integer) * Fraction.Of(p.Top, BigInteger.Abs(q.Top)).Floor),
        };

    private static Point OnPoints(string symbol, Point p, Point q) =>
        symbol switch
        {
            "+" => new(p.X + q.X, p.Y + q.Y),
            "-" => new(p.X - q.X, p.Y - q.Y),
            "*" => p.Times(q),
            "/" => Quotient(p, q, coordinate => coordinate.Integer),
            _ => OnPoints("-", p, q.Times(Quotient(p, q, coordinate => OnFractions("+", coordinate, new(1, 2)).Floor))),
        };

    private static Point Quotient(Point p, Point q, Func<Fraction, BigInteger> round)
    {
        var scaled = p.Times(q.Conjugate);
        return new(round(Fraction.Of(scaled.X, q.Norm)), round(Fraction.Of(scaled.Y, q.Norm)));
    }
}
