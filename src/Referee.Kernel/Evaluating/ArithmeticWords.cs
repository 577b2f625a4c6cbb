using RingValue = (System.Numerics.BigInteger X, System.Numerics.BigInteger Y);

namespace Referee.Kernel;

/// <summary>The primitive operations of the rationals and of Z[rho], on values in their domains. Null for other words.</summary>
internal static class ArithmeticWords
{
    private const int LargestListedNorm = 1_000_000;

    public static Term? Apply(Term call) =>
        call switch
        {
            (Word.ToRational, [Numeral a]) => new Numeral(a.Value, Sort.Rational),
            (Word.Negate, [Numeral a]) => new Numeral(-a.Value, a.Sort),
            (Word.Floor, [Numeral a]) => a.Value.Floor,
            (Word.FromCoordinates, _) => call,
            (Word.Power, [var a, Numeral k]) => Power(k.Value.Sign < 0 ? Inverse(a) : a, BigInteger.Abs(k.Value.Top)),
            (Word.WithNorm, [Numeral n]) when n.Value <= LargestListedNorm => WithNorm(
                n.Value.Sign < 0 ? -1 : (int)n.Value.Top
            ),
            (_, [Numeral a, Numeral b]) => OnNumbers(call, a.Value, b.Value),
            (_, [(Word.FromCoordinates, _) z, ..]) => InRing(call, Coordinates(z)),
            _ => null,
        };

    public static BigInteger Mod(BigInteger a, BigInteger n) => (a % n + BigInteger.Abs(n)) % n;

    public static RingValue Coordinates(Term z) => (((Numeral)z[0]).Value.Top, ((Numeral)z[1]).Value.Top);

    private static Term? OnNumbers(Term call, Fraction a, Fraction b) =>
        call.Head switch
        {
            Word.Add => new Numeral(a + b, call.Sort),
            Word.Subtract => new Numeral(a - b, call.Sort),
            Word.Multiply => new Numeral(a * b, call.Sort),
            Word.Divide => new Numeral(a / b, call.Sort),
            Word.Mod => Mod(a.Top, b.Top),
            Word.Less => a < b,
            Word.AtMost => a <= b,
            Word.Greater => a > b,
            Word.AtLeast => a >= b,
            _ => (Term?)null,
        };

    private static Term? InRing(Term call, RingValue z) =>
        call.Head switch
        {
            Word.Coordinates => Tuple(z.X, z.Y),
            Word.Negate => Value((-z.X, -z.Y)),
            Word.Add => Value((z.X + Coordinates(call[1]).X, z.Y + Coordinates(call[1]).Y)),
            Word.Subtract => Value((z.X - Coordinates(call[1]).X, z.Y - Coordinates(call[1]).Y)),
            Word.Multiply => Value(Times(z, Coordinates(call[1]))),
            Word.RingGcd => Gcd(call[0], call[1]),
            Word.Residues when Norm(z) <= LargestListedNorm => Residues(call[0]),
            _ => null,
        };

    private static Term Power(Term a, BigInteger times)
    {
        var power = Unfolding.Constant(1, a.Sort);
        for (var bit = (int)times.GetBitLength() - 1; bit >= 0; bit--)
        {
            power = Apply(power * power)!;
            if (!(times >> bit).IsEven)
                power = Apply(power * a)!;
        }
        return power;
    }

    // The inverse of a unit of the ring is its conjugate.
    private static Term Inverse(Term a) =>
        a is Numeral number
            ? new Numeral(1 / number.Value, a.Sort)
            : new Evaluator().Evaluate(Terms.Apply(Word.Conjugate, a));

    // Euclid's algorithm, and then the associate in the first sector.
    private static Term Gcd(Term a, Term b)
    {
        while (!Norm(Coordinates(b)).IsZero)
            (a, b) = (b, Remainder(a, b));
        var gcd = Coordinates(a);
        while (!Norm(gcd).IsZero && (gcd.X <= 0 || gcd.Y < 0))
            gcd = Times(gcd, (0, 1));
        return Value(gcd);
    }

    private static Application Residues(Term alpha)
    {
        var graph = Graph.Lattice((long)Coordinates(alpha).X, (long)Coordinates(alpha).Y, triangular: true);
        var points = Enumerable.Range(0, graph.Order).Select(graph.Point);
        return Application.List(
            Sort.Eisenstein,
            [.. points.Select(point => Remainder(Value((point[0], point[1])), alpha))]
        );
    }

    // As 4n = (2x + y)^2 + 3y^2, no coordinate has a square above 2n.
    private static Application WithNorm(int n)
    {
        var reach = (int)Math.Sqrt(2.0 * Math.Max(n, 0)) + 1;
        var coordinates = Enumerable.Range(-reach, 2 * reach + 1);
        Meter.Tick((long)reach * reach);
        var found = from x in coordinates from y in coordinates where x * x + x * y + y * y == n select Value((x, y));
        return Application.List(Sort.Eisenstein, [.. found]);
    }

    private static Term Remainder(Term a, Term b) => new Evaluator().Evaluate(Terms.Apply(Word.RingMod, a, b));

    private static RingValue Times(RingValue a, RingValue b) => (a.X * b.X - a.Y * b.Y, a.X * b.Y + a.Y * (b.X + b.Y));

    private static BigInteger Norm(RingValue z) => z.X * z.X + z.X * z.Y + z.Y * z.Y;

    private static Term Value(RingValue z) => Signatures.InRing(z.X, z.Y);
}
