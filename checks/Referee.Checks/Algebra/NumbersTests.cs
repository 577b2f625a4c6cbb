using Referee.Algebra;
using Referee.Foundation;
using static Referee.Checks.Algebra.Samples;

namespace Referee.Checks.Algebra;

/// <summary>Integers, fractions and counting functions against the identities that define them.</summary>
public static class NumbersTests
{
    public static Test Tests =>
        Group("Algebra/Numbers", Seeded("division and Bezout's identity hold for all signs", 500, random =>
            {
                var (a, b) = (random.Signed(random.Below(130)), random.Signed(random.Below(70)) | 1);
                Assert.InRange(Integers.Mod(a, b), 0, BigInteger.Abs(b) - 1);
                Assert.Equal(a, Integers.FloorDivide(a, b) * b + b.Sign * Integers.Mod(b.Sign * a, b));
                var (gcd, x, y) = Integers.Bezout(a, b);
                Assert.Equal((BigInteger.GreatestCommonDivisor(a, b), gcd), (gcd, a * x + b * y));
            }), Seeded("roots step exactly at powers", 500, random =>
            {
                var (root, degree) = (random.OfBits(2 + random.Below(130)), 2 + random.Below(40));
                Assert.Equal(
                    (root - 1, root),
                    (Integers.SquareRoot(root * root - 1), Integers.SquareRoot(root * root))
                );
                var power = BigInteger.Pow(root, degree);
                Assert.Equal((root - 1, root), (Integers.Root(power - 1, degree), Integers.Root(power, degree)));
            }), Seeded("fractions form an ordered field", 300, random =>
            {
                var (x, y) = (Fraction(random), Fraction(random));
                Assert.Equal(x * x - y.Pow(2), (x + y) * (x - y));
                Assert.Equal(x / y, x * y.Pow(-1));
                Assert.Equal(x < y, (y - x).Sign > 0);
                Assert.True(x.Floor() <= x && x < x.Floor() + 1 && x.Ceiling() >= x && x > x.Ceiling() - 1);
            }), Case("fractions are in lowest terms", () => Assert.Equal("-259/6 4 0", $"{Rational.Of(518, -12)} {Rational.Of(-8, -2)} {default(Rational)}")), Each("binomials follow Pascal's rule", Between(-20, 70).Append(Two(64)), n =>
            {
                Assert.Equal((0, 1), (Combinatorics.Binomial(n, -1), Combinatorics.Binomial(n, 0)));
                Assert.All(Between(1, 75), k =>
                    Assert.Equal(
                        Combinatorics.Binomial(n - 1, k - 1) + Combinatorics.Binomial(n - 1, k),
                        Combinatorics.Binomial(n, k)
                    )
                );
            }), Case("a binomial is cheap near either end", () => Assert.Equal(Two(200), Combinatorics.Binomial(Two(200), Two(200) - 1, new(100)))), Each("factorials are products", Between(0, 100), n => Assert.Equal(Between(1, n).Aggregate(BigInteger.One, BigInteger.Multiply), Combinatorics.Factorial(n))), Case("the limit of size is exact", () =>
            {
                Assert.InRange(
                    Combinatorics.Factorial(71_421).GetBitLength(),
                    Limits.NumberBits - 16,
                    Limits.NumberBits
                );
                Assert.Equal(Limits.NumberBits, Combinatorics.Binomial(Two(Limits.NumberBits) - 1, 1).GetBitLength());
                Assert.Throws<BudgetExceededException>(() => Combinatorics.Factorial(71_422));
                Assert.Throws<BudgetExceededException>(() => Combinatorics.Binomial(Two(Limits.NumberBits), 1));
            }), Refuses<BudgetExceededException>("refuses huge results", () => Combinatorics.Factorial(Two(100)), () => Combinatorics.Binomial(Two(100), Two(99)), () => Combinatorics.Binomial(2_000_000, 1_000_000), () => Combinatorics.Binomial(-Two(2000), 1000)), Refuses<UndefinedException>("refuses what has no answer", () => Integers.Mod(1, 0), () => Integers.FloorDivide(1, 0), () => Integers.SquareRoot(-1), () => Rational.Of(1, 0), () => default(Rational).Pow(-1), () => Combinatorics.Factorial(-1)));

    private static Rational Fraction(SeededRandom random) =>
        Rational.Of(random.Signed(70) | 1, random.Signed(random.Below(70)) | 1);
}
