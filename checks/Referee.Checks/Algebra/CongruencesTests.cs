using Referee.Algebra;
using Referee.Foundation;
using static Referee.Checks.Algebra.Samples;

namespace Referee.Checks.Algebra;

/// <summary>Congruences against brute force at small moduli, and by substitution or PARI/GP at large ones.</summary>
public static class CongruencesTests
{
    public static Test Tests =>
        Group(
            "Algebra/Congruences",
            Each("inverts units and finds their orders", Between(1, 150), UnitsModulo),
            Case("finds a tiny order without factoring", () =>
            {
                var a = Two(300) + 7;
                Assert.Equal(6, Congruences.MultiplicativeOrder(a, a * a - a + 1, new(2_000)));
            }),
            Case("orders and Jacobi symbols agree with PARI/GP", AgreesWithPari),
            Seeded("joins congruences whose moduli share factors", 500, JoinsCongruences),
            Each("finds every square root", Between(1, 130), n =>
            {
                var roots = Between(0, n - 1).ToLookup(x => x * x % n);
                Assert.All(Between(0, n - 1), a => Assert.Equal(roots[a], Congruences.SquareRoots(a - n, n)));
            }),
            Each(
                "finds square roots where p - 1 is very even",
                [65_537, Two(64) - Two(32) + 1, Two(224) - Two(96) + 1],
                p =>
                {
                    var x = new SeededRandom(5).Below(p / 2);
                    Assert.Equal([x, p - x], Congruences.SquareRoots(x * x, p));
                }
            ),
            Seeded("finds every root of a random polynomial", 1000, random =>
                AssertRoots(
                    [.. Enumerable.Range(0, random.Below(8)).Select(_ => random.Signed(4))],
                    1 + random.Below(600)
                )
            ),
            Seeded("finds repeated roots modulo prime powers", 400, random =>
            {
                int[] moduli = [1024, 729, 625, 343, 864, 53 * 53, 2 * 59, 101];
                AssertRoots(
                    WithRoots(
                        Enumerable.Range(0, 1 + random.Below(7)).Select(_ => random.Signed(2) * (1 + random.Below(4)))
                    ),
                    moduli[random.Below(moduli.Length)]
                );
            }),
            Seeded("finds planted roots modulo a large prime, and lifts them", 10, random =>
            {
                var p = random.Prime(100);
                var roots = Enumerable.Range(0, 6).Select(_ => random.Below(p * p * p)).Order().ToList();
                Assert.Equal(roots, Congruences.Roots(WithRoots(roots), [(p, 1), (5, 0), (p, 2)]));
                Assert.Equal(roots[0], Congruences.HenselLift(WithRoots(roots), roots[0] % p - p, p, 3));
            }),
            Case("one prime without roots outweighs countless roots at another", () =>
                Assert.Empty(Congruences.SquareRoots(Two(201), 3 * Two(200)))
            ),
            Refuses<BudgetExceededException>(
                "refuses too many roots or too large a modulus",
                () => Congruences.SquareRoots(0, Two(200)),
                () => Congruences.Roots([], Two(89) - 1),
                () => Congruences.HenselLift([-2, 0, 1], 3, 7, int.MaxValue)
            ),
            Refuses<UndefinedException>(
                "refuses what has no answer",
                () => Congruences.Inverse(6, 9),
                () => Congruences.Power(2, -1, 4),
                () => Congruences.Power(2, 2, 0),
                () => Congruences.Jacobi(3, 8),
                () => Congruences.MultiplicativeOrder(0, 5),
                () => Congruences.SquareRoots(1, -7),
                () => Congruences.Roots([1, 1], [(91, 1)]),
                () => Congruences.Roots([1, 1], [(7, -1)]),
                () => Congruences.ChineseRemainder([(1, 0)]),
                () => Congruences.HenselLift([1, -1, 1], 2, 3, 2),
                () => Congruences.HenselLift([1, -1, 1], 2, 7, 2),
                () => Congruences.HenselLift([1, -1, 1], 3, 7, 0)
            )
        );

    private static BigInteger[] WithRoots(IEnumerable<BigInteger> roots) =>
        roots.Aggregate(new[] { BigInteger.One }, (f, root) =>
            [.. f.Prepend(0).Zip(f.Append(0), (shifted, same) => shifted - root * same)]
        );

    private static void AssertRoots(BigInteger[] coefficients, int n) =>
        Assert.Equal(
            Between(0, n - 1)
                .Where(x =>
                    Enumerable.Reverse(coefficients).Aggregate(BigInteger.Zero, (sum, c) => sum * x + c) % n == 0
                ),
            Congruences.Roots(coefficients, n)
        );

    private static void UnitsModulo(BigInteger n)
    {
        foreach (var a in Between(-3, n).Where(a => BigInteger.GreatestCommonDivisor(a, n).IsOne))
        {
            var inverse = Between(0, n - 1).Single(x => (a * x - 1) % n == 0);
            Assert.Equal(inverse, Congruences.Inverse(a, n));
            Assert.Equal(BigInteger.Pow(inverse, 3) % n, Congruences.Power(a, -3, n));
            Assert.Equal(
                Between(1, n).First(k => Congruences.Power(a, k, n) == 1 % n),
                Congruences.MultiplicativeOrder(a, n)
            );
        }
    }

    private static void JoinsCongruences(SeededRandom random)
    {
        (BigInteger Residue, BigInteger Modulus)[] system =
        [
            .. Enumerable.Range(0, random.Below(4)).Select(_ => (random.Signed(5), (BigInteger)(1 + random.Below(10)))),
        ];
        var solutions = Between(0, 2000).Where(x => system.All(c => (x - c.Residue) % c.Modulus == 0)).Take(2).ToList();
        if (solutions is [var first, var second])
            Assert.Equal((first, second - first), Congruences.ChineseRemainder(system));
        else
            Assert.Throws<UndefinedException>(() => Congruences.ChineseRemainder(system));
    }

    private static void AgreesWithPari()
    {
        var random = new SeededRandom(6);
        var cases = Enumerable
            .Range(2, 90)
            .Select(bits => (A: random.Signed(100), N: random.OfBits(bits) | 1))
            .ToList();
        Assert.Equal(
            Pari(cases.Select(c => $"[kronecker({c.A}, {c.N}), znorder(Mod(2, {c.N}))]")),
            cases.Select(c => new[] { Congruences.Jacobi(c.A, c.N), Congruences.MultiplicativeOrder(2, c.N) })
        );
    }
}
