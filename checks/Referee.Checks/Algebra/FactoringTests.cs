using Referee.Algebra;
using Referee.Foundation;
using static Referee.Checks.Algebra.Samples;

namespace Referee.Checks.Algebra;

/// <summary>Factorisations against their definition, numbers built from known primes, and PARI/GP.</summary>
public static class FactoringTests
{
    public static Test Tests =>
        Group(
            "Algebra/Factoring",
            Each(
                "gives ascending primes whose product is n, at each change of method",
                new[] { 201, Two(20), 1031 * 1031, Two(32), Two(63), Two(64) }.SelectMany(n =>
                    Between(n - 200, n + 200)
                ),
                AssertFactors
            ),
            Each(
                "splits products of two primes just past trial division",
                Primes.InRange(1015, 1400).SelectMany(p => Primes.InRange(p, 1400).Select(q => (BigInteger)p * q)),
                AssertFactors
            ),
            Seeded("splits products of many like primes", 200, random =>
            {
                var bits = 11 + random.Below(14);
                AssertRecovers([.. Enumerable.Range(0, 2 + random.Below(9)).Select(_ => random.Prime(bits))]);
            }),
            Seeded("splits balanced products of 30 digits", 5, random =>
                AssertRecovers(random.Prime(50), random.Prime(50))
            ),
            Seeded("splits a balanced product of 40 digits", 1, random =>
                AssertRecovers(random.Prime(66), random.Prime(66))
            ),
            Seeded("finds a small prime beside a huge one", 3, random =>
                AssertRecovers(random.Prime(34), random.Prime(200))
            ),
            Seeded("splits powers of primes too large to search for", 10, random =>
            {
                BigInteger[] root = [random.Prime(100), random.Prime(25)];
                AssertRecovers([.. Enumerable.Repeat(root, 2 + random.Below(9)).SelectMany(primes => primes)]);
            }),
            Case("agrees with PARI/GP", AgreesWithPari),
            Each("lists divisors and counts units", Between(1, 400), n =>
            {
                Assert.Equal(Between(1, n).Where(d => n % d == 0), Factoring.Divisors(n));
                Assert.Equal(
                    Between(1, n).Count(k => BigInteger.GreatestCommonDivisor(k, n).IsOne),
                    Factoring.Totient(n)
                );
            }),
            Each("finds valuations", [0, 1, 2, 3, 6, 7, 8, 20_001], e =>
                Assert.Equal(e, Factoring.Valuation(-4 * BigInteger.Pow(6, e) * 5, 6))
            ),
            Each("charges the same work every time, and needs all of it", [360, Two(62) - 1, Two(101) - 1], n =>
            {
                var first = WorkBudget.Unlimited;
                Assert.Equal(Factoring.Factor(n, first), Factoring.Factor(n, new(first.Spent)));
                Assert.Throws<BudgetExceededException>(() => Factoring.Factor(n, new(first.Spent - 1)));
            }),
            Refuses<BudgetExceededException>(
                "gives up on what is out of reach",
                () => Factoring.Factor((Two(107) - 1) * (Two(127) - 1), new(2_000_000)),
                () => Factoring.Divisors(BigInteger.Pow(30_030, 20)),
                () => Factoring.Divisors(Two(100_000))
            ),
            Refuses<UndefinedException>(
                "refuses what has no answer",
                () => Factoring.Factor(0),
                () => Factoring.Divisors(-6),
                () => Factoring.Totient(0),
                () => Factoring.Valuation(0, 2),
                () => Factoring.Valuation(8, 1)
            )
        );

    private static BigInteger[] WithRepeats(BigInteger n) =>
        [.. Factoring.Factor(n).SelectMany(factor => Enumerable.Repeat(factor.Prime, factor.Exponent))];

    private static void AssertFactors(BigInteger n)
    {
        var primes = Factoring.Factor(n).Select(factor => factor.Prime).ToList();
        Assert.Equal(primes.Where(p => Primes.IsPrime(p)).Distinct().Order(), primes);
        Assert.Equal(n, WithRepeats(n).Aggregate(BigInteger.One, BigInteger.Multiply));
    }

    private static void AssertRecovers(params BigInteger[] primes) =>
        Assert.Equal(primes.Order(), WithRepeats(primes.Aggregate(BigInteger.Multiply)));

    private static void AgreesWithPari()
    {
        var random = new SeededRandom(2);
        var numbers = Enumerable.Range(21, 115).Select(random.OfBits).ToList();
        Assert.Equal(
            Pari(numbers.Select(n => $"concat([vector(f[2], i, f[1]) | f <- factor({n})~])")),
            numbers.Select(WithRepeats)
        );
    }
}
