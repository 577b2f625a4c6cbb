using Referee.Foundation;

namespace Referee.Algebra.Splitting;

/// <summary>
/// Lenstra's elliptic curve method on Montgomery curves with Suyama's parameters. The curves come in a fixed order, so
/// the work spent on a number is always the same.
/// </summary>
internal sealed class EllipticCurve<TRing, T>(TRing ring, T quarterOfAPlusTwo)
    where TRing : struct, IResidues<T>
    where T : struct
{
    // Suited to factors of about 9, 12, 15, 18, 20, 25 and 30 digits. The last level goes on until the budget ends.
    private static readonly (int Bound, int Curves)[] Levels =
    [
        (210, 6),
        (600, 12),
        (2_000, 25),
        (6_000, 50),
        (12_000, 150),
        (50_000, 400),
        (250_000, int.MaxValue),
    ];

    /// <summary>A proper factor of the modulus, which must have two distinct prime factors.</summary>
    public static BigInteger FindFactor(TRing ring, WorkBudget? budget)
    {
        BigInteger sigma = 6;
        foreach (var (bound, curves) in Levels)
        {
            var plan = new CurvePlan(bound, budget);
            for (var fruitless = 0; fruitless < curves; sigma++)
            {
                budget?.Spend(plan.Products * ring.ProductCost);
                var divisor = TryCurve(ring, sigma, plan);
                // A curve that finds every factor at once is no reason to raise the bound.
                if (divisor.IsOne)
                    fruitless++;
                else if (divisor != ring.Modulus)
                    return divisor;
            }
        }
        throw new BudgetExceededException("no elliptic curve split the number");
    }

    private static BigInteger TryCurve(TRing ring, BigInteger sigma, CurvePlan plan)
    {
        var (u, v) = (sigma * sigma - 5, 4 * sigma);
        var (gcd, inverse, _) = Integers.Bezout(16 * BigInteger.Pow(u, 3) * v, ring.Modulus);
        if (!gcd.IsOne)
            return gcd;
        var curve = new EllipticCurve<TRing, T>(ring, ring.From(BigInteger.Pow(v - u, 3) * (3 * u + v) * inverse));
        var point = new Point(ring.From(BigInteger.Pow(u, 3)), ring.From(BigInteger.Pow(v, 3)));
        foreach (var power in plan.PrimePowers)
            point = curve.Multiple(point, power);
        gcd = ring.GcdWithModulus(point.Z);
        return gcd.IsOne ? ring.GcdWithModulus(curve.SecondStage(point, plan)) : gcd;
    }

    /// <summary>A product that vanishes modulo each factor where the point's order is one of the plan's primes.</summary>
    private T SecondStage(Point point, CurvePlan plan)
    {
        var babies = new (Point Point, T XZ)[CurvePlan.GiantStep / 2];
        var (previous, current, twice) = (point, point, Double(point));
        for (var offset = 1; offset < babies.Length; offset += 2)
        {
            babies[offset] = (current, ring.Multiply(current.X, current.Z));
            (previous, current) = (current, Add(current, twice, previous));
        }

        var stride = Multiple(point, CurvePlan.GiantStep);
        var (giant, next, product) = (stride, Double(stride), ring.From(1));
        foreach (var offsets in plan.Offsets)
        {
            var xz = ring.Multiply(giant.X, giant.Z);
            foreach (var offset in offsets)
            {
                // giant.X baby.Z - baby.X giant.Z, in one multiplication.
                ref var baby = ref babies[offset];
                var cross = ring.Multiply(ring.Subtract(giant.X, baby.Point.X), ring.Add(giant.Z, baby.Point.Z));
                product = ring.Multiply(product, ring.Add(ring.Subtract(cross, xz), baby.XZ));
            }
            (giant, next) = (next, Add(next, stride, giant));
        }
        return product;
    }

    private Point Multiple(Point point, int multiplier)
    {
        var (lower, upper) = (point, Double(point));
        for (var bit = int.Log2(multiplier) - 1; bit >= 0; bit--)
        {
            var sum = Add(lower, upper, point);
            (lower, upper) = (multiplier >> bit) % 2 == 0 ? (Double(lower), sum) : (sum, Double(upper));
        }
        return lower;
    }

    private Point Double(in Point p)
    {
        var (plus, minus) = (Square(ring.Add(p.X, p.Z)), Square(ring.Subtract(p.X, p.Z)));
        var fourXZ = ring.Subtract(plus, minus);
        return new(
            ring.Multiply(plus, minus),
            ring.Multiply(fourXZ, ring.Add(minus, ring.Multiply(quarterOfAPlusTwo, fourXZ)))
        );
    }

    private Point Add(in Point p, in Point q, in Point difference)
    {
        var left = ring.Multiply(ring.Subtract(p.X, p.Z), ring.Add(q.X, q.Z));
        var right = ring.Multiply(ring.Add(p.X, p.Z), ring.Subtract(q.X, q.Z));
        return new(
            ring.Multiply(difference.Z, Square(ring.Add(left, right))),
            ring.Multiply(difference.X, Square(ring.Subtract(left, right)))
        );
    }

    private T Square(in T value) => ring.Multiply(value, value);

    private readonly record struct Point(T X, T Z);
}
