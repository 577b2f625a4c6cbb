using Referee.Algebra;
using Referee.Foundation;
using Referee.Language.Values;

namespace Referee.Checks.Language;

/// <summary>The machine-word paths agree with arithmetic of any size on both sides of every width that they use.</summary>
public static class ArithmeticTests
{
    private const int Rounds = 20_000;
    private static readonly int[] Widths = [0, 1, 15, 29, 30, 31, 32, 60, 62, 63, 64];

    public static Test Tests =>
        Group(
            "Language/Arithmetic",
            Case("integers and fractions agree with Rational", () => Repeat(
                    (random, budget) =>
                    {
                        var (a, b) = (Fraction(random), Fraction(random));
                        Same(a + b, Arithmetic.Add(a, b, budget));
                        Same(a - b, Arithmetic.Subtract(a, b, budget));
                        Same(-a, Arithmetic.Subtract(0, a, budget));
                        Same(a * b, Arithmetic.Multiply(a, b, budget));
                        Same(a.Floor(), Arithmetic.Floor(a));
                        Same(a.Ceiling(), Arithmetic.Ceiling(a));
                        Same(a.Abs(), Arithmetic.Abs(a, budget));
                        Assert.Equal(Math.Sign(a.CompareTo(b)), Math.Sign(ValueOrder.Compare(a, b)));
                        Assert.Equal(a == b, ValueOrder.AreEqual(a, b));
                        if (b.Sign == 0)
                            return;
                        Same(a / b, Arithmetic.Divide(a, b, budget));
                        var exponent = random.Below(8) - 3;
                        Same(b.Pow(exponent), Arithmetic.Power(b, exponent, budget));
                    }
                )),
            Case("remainders agree with BigInteger", () => Repeat(
                    (random, budget) =>
                    {
                        var (a, n, exponent) = (Edge(random), Edge(random), random.Below(12));
                        if (n.IsZero)
                            return;
                        var size = BigInteger.Abs(n);
                        Same((a % size + size) % size, Arithmetic.Mod(a, n, budget));
                        Same(
                            (BigInteger.Pow(a, exponent) % size + size) % size,
                            Arithmetic.PowerMod(a, exponent, n, budget)
                        );
                        Assert.Equal((a % n).IsZero, Arithmetic.Divides(n, a, budget));
                    }
                )),
            Case("Eisenstein-Jacobi integers agree with Eisenstein", () => Repeat(
                    (random, budget) =>
                    {
                        var (a, b) = (Point(random), Point(random));
                        Same(a + b, Arithmetic.Add(a, b, budget));
                        Same(a - b, Arithmetic.Subtract(a, b, budget));
                        Same(a * b, Arithmetic.Multiply(a, b, budget));
                        Same(a.Pow(3), Arithmetic.Power(a, 3, budget));
                        if (b.IsZero)
                            return;
                        Same(a.DivRem(b).Remainder, Arithmetic.Mod(a, b, budget));
                        Same(a, Arithmetic.Divide(a * b, b, budget));
                        Assert.Equal(b.Divides(a), Arithmetic.Divides(b, a, budget));
                    }
                )),
            Case("words agree with BigInteger", () => Repeat(
                    (random, _) =>
                    {
                        var (a, b) = (Edge(random), Edge(random));
                        var (gcd, x, y) = Integers.Bezout(a, b);
                        var lcm = gcd.IsZero ? 0 : BigInteger.Abs(a * b) / gcd;
                        Assert.Equal(
                            $"({gcd}, {lcm}, ({x}, {y}), {BigInteger.Min(a, b)}, {Integers.SquareRoot(BigInteger.Abs(a))}, {a * a + a * b + b * b}, true)",
                            Examples
                                .Run(
                                    $"let a = {a}, b = {b}: (gcd(a, b), lcm(a, b), bezout(a, b), min(a, b), isqrt(abs(a)), norm(a + b*rho), congruent(a, b, a - b))"
                                )
                                .Value.ToString()
                        );
                    },
                    rounds: 2_000
                )),
            Examples.Table(
                "a power is not formed under any modulus",
                """
                3^(10^30) mod -7  # 4
                (1/3)^(-(10^30)) mod 7  # 4
                (2 + rho)^(12*10^30 + 1) mod (3 + rho) == (2 + rho) mod (3 + rho)  # true
                3^(10^30) mod (2 + rho) == 4 mod (2 + rho)  # true
                3^(10^30) mod 0  # error: division by zero
                3^(10^30) mod (4/3)  # error: 4/3 is not an integer
                3^(-(10^30)) mod 7  # error: 1/3 is not an integer
                """
            )
        );

    private static void Repeat(Action<SeededRandom, WorkBudget> round, int rounds = Rounds)
    {
        var random = new SeededRandom(63);
        for (var i = 0; i < rounds; i++)
            round(random, WorkBudget.Unlimited);
    }

    private static BigInteger Edge(SeededRandom random) =>
        ((BigInteger.One << Widths[random.Below(Widths.Length)]) + random.Below(5) - 2) * (1 - 2 * random.Below(2));

    private static Rational Fraction(SeededRandom random) =>
        Edge(random) is { IsZero: false } denominator && random.Below(2) == 0
            ? Rational.Of(Edge(random), denominator)
            : Edge(random);

    private static Eisenstein Point(SeededRandom random) => new(Edge(random), Edge(random));

    // A number has one representation, which the fast paths of later operations rely on.
    private static void Same(Value expected, Value actual) =>
        Assert.Equal(
            (expected.ToString(), expected.Payload?.GetType()),
            (actual.ToString(), actual.Payload?.GetType())
        );
}
