using Referee.Algebra;
using Referee.Foundation;
using static Referee.Checks.Algebra.Samples;

namespace Referee.Checks.Algebra;

/// <summary>Primality against trial division, PARI/GP and the composites that fool weaker tests.</summary>
public static class PrimesTests
{
    // OEIS A014233: the least strong pseudoprimes to the first k primes.
    private const string StrongPseudoprimes =
        "2047 1373653 25326001 3215031751 2152302898747 3474749660383 341550071728321 3825123056546413051 "
        + "318665857834031151167461 3317044064679887385961981";

    public static Test Tests =>
        Group(
            "Algebra/Primes",
            Each(
                "agrees with trial division, across the end of the table",
                Between(-5, 3000).Concat(Between(Two(20) - 1000, Two(20) + 1000)),
                n => Assert.Equal(ByTrialDivision((int)n), Primes.IsPrime(n))
            ),
            Each("rejects strong pseudoprimes", StrongPseudoprimes.Split(' ').Select(Number), n =>
                Assert.False(Primes.IsPrime(n))
            ),
            Case("rejects Arnault's composite, which passes every base below 307", RejectsArnault),
            Case("rejects Carmichael numbers without small factors", RejectsCarmichael),
            Case("the Lucas test errs on exactly the known pseudoprimes", LucasPseudoprimes),
            Case("finds the Mersenne primes", () =>
                Assert.Equal(
                    [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607],
                    Enumerable.Range(1, 610).Where(e => Primes.IsPrime(Two(e) - 1))
                )
            ),
            Case("steps over 2^63 and 2^64", () =>
            {
                Assert.Equal(Two(63) + 29, Primes.NextPrime(Two(63) - 25));
                Assert.Equal(Two(64) - 59, Primes.NextPrime(Two(64) - 83));
                Assert.Equal(Two(64) + 13, Primes.NextPrime(Two(64) - 59));
            }),
            Case("the next prime is strictly greater", () =>
                Assert.Equal([2, 2, 2, 3, 5, 5, 7], Between(-1, 5).Select(n => Primes.NextPrime(n)))
            ),
            Case("the next prime agrees with PARI/GP", AgreesWithPari),
            Each(
                "the sieve agrees with the test",
                [
                    (-9, 2),
                    (0, 3),
                    (7, 7),
                    (9, 4),
                    (2, 50),
                    (49, 122),
                    (900_000, 1_100_000),
                    (int.MaxValue - 2000, int.MaxValue),
                ],
                range =>
                    Assert.Equal(
                        Enumerable
                            .Range(range.Item1, Math.Max(0, range.Item2 - range.Item1))
                            .Where(n => Primes.IsPrime(n)),
                        Primes.InRange(range.Item1, range.Item2)
                    )
            ),
            Case("lists the primes of a range past 32 bits", () =>
            {
                const long From = int.MaxValue - 500L;
                Assert.Equal(
                    Enumerable.Range(0, 1_000).Select(i => From + i).Where(n => Primes.IsPrime(n)),
                    Primes.InLongRange(From, From + 1_000)
                );
            }),
            Refuses<BudgetExceededException>("gives up on a huge number before working on it", () =>
                Primes.IsPrime(Two(86_243) - 1, new(100_000_000))
            )
        );

    private static bool ByTrialDivision(int n) =>
        n >= 2 && Enumerable.Range(2, (int)Math.Sqrt(n) - 1).All(d => n % d != 0);

    private static void RejectsArnault()
    {
        var p = Number(
            "29674495668685510550154174642905332730771991799853043350995075531276838753171770199594238596428121188033664754218345562493168782883"
        );
        var n = p * (313 * (p - 1) + 1) * (353 * (p - 1) + 1);
        Assert.All(Primes.InRange(2, 50), witness => Assert.True(ProbablePrimes.IsStrong(n, witness, null)));
        Assert.False(Primes.IsPrime(n));
    }

    private static void RejectsCarmichael()
    {
        var chernick = (
            from start in new[] { 10, 1_000_000, 1_000_000_000_000 }
            from k in Between(start, start + 20_000)
            where Primes.IsPrime(6 * k + 1) && Primes.IsPrime(12 * k + 1) && Primes.IsPrime(18 * k + 1)
            select (6 * k + 1) * (12 * k + 1) * (18 * k + 1)
        ).ToList();
        Assert.Contains(chernick, n => n > Two(100));
        Assert.All(chernick, n => Assert.True(BigInteger.ModPow(2, n - 1, n).IsOne && !Primes.IsPrime(n)));
    }

    // OEIS A217255.
    private static void LucasPseudoprimes() =>
        Assert.Equal(
            [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199],
            Between(3, 30_000).Where(n => !n.IsEven && ProbablePrimes.IsStrongLucas(n, null) != Primes.IsPrime(n))
        );

    private static void AgreesWithPari()
    {
        var random = new SeededRandom(1);
        var starts = Enumerable.Range(20, 240).Select(random.OfBits).ToList();
        Assert.Equal(
            Pari(starts.Select(n => $"nextprime({n} + 1)")).Select(row => row[0]),
            starts.Select(n => Primes.NextPrime(n))
        );
    }
}
