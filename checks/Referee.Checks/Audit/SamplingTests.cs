using Referee.Audit;
using Referee.Audit.Domains;
using Referee.Audit.Results;
using Referee.Audit.Sampling;
using Referee.Foundation;

namespace Referee.Checks.Audit;

public static class SamplingTests
{
    private static readonly AuditOptions SmallRange = new() { UpTo = 20 };

    public static Test Tests =>
        Group(
            "Audit/Sampling",
            Reaches(
                "forall (n, a) in frobenius assert (a^3 + 1) mod n == 0 and all(p in prime_factors(n): p mod 6 == 1)",
                30
            ),
            Reaches("forall p in primes, e in 1.. assert p^e mod p == 0", 30),
            Reaches("forall (c, d) in eisenstein, x in integers assert adjacent(EJ(c, d), x*rho, x*rho + 1)", 30),
            Reaches("forall (n, S) in circulants(3) assert degree(Circulant(n, S)) >= 5", 30),
            Reaches("forall (n, a) in frobenius assert diameter(TL(n, a, a - 1, 1)) > 0", 6),
            Reaches("forall (c, d) in eisenstein where c >= d >= 0 assert diameter(EJ(c, d)) == floor((2*c + d)/3)", 6),
            Reaches("forall k in 2.. assert diameter(TL(3*k^2 + 3*k + 1, 1, 3*k + 1, 3*k + 2)) == k", 6),
            Reaches("forall n in 0.. assert 2*sum(i in 1..n: i) == n*(n + 1)", 5),
            Case("a seed replays, and another draws other cases", () =>
            {
                Assert.Equal(Largest(7), Largest(7));
                Assert.NotEqual(Largest(7), Largest(8));

                static string Largest(int seed) =>
                    Audits
                        .One("forall (n, a) in frobenius assert a > 1", SmallRange with { Seed = seed })
                        .Random.Largest;
            }),
            Case("FsCheck and Hedgehog each draw as many cases as they are asked for, by their seed", () =>
            {
                foreach (
                    var sample in new Action<int, int, ulong, Func<Draw, bool>>[]
                    {
                        FsCheckRuns.Sample,
                        HedgehogRuns.Sample,
                    }
                )
                {
                    Assert.Equal(25, Drawn(1).Distinct().Count());
                    Assert.Equal(Drawn(1), Drawn(1));
                    Assert.NotEqual(Drawn(1), Drawn(2));

                    List<ulong> Drawn(ulong seed)
                    {
                        List<ulong> drawn = [];
                        sample(2, 25, seed, draw =>
                        {
                            drawn.Add(draw.Entropy);
                            return true;
                        });
                        return drawn;
                    }
                }
            }),
            Case("every domain constructs its own members at every size", () =>
            {
                Domain[] domains =
                [
                    new IntegerRange(-9, 4),
                    new IntegerRange(null, null),
                    new IntegerRange(1000, null),
                    new PrimeDomain(),
                    new FrobeniusDomain(),
                    LatticeDomain.Eisenstein(),
                    LatticeDomain.Gaussian(),
                    new CirculantDomain(3),
                ];
                var random = new SeededRandom(1);
                foreach (var domain in domains)
                    for (var i = 0; i < 1200; i++)
                    {
                        var member = domain.Construct(1 + i % (i < 130 ? 130 : 12), random, WorkBudget.Unlimited).Value;
                        Assert.True(domain.Contains(member), $"{domain.GetType().Name} built {member}");
                    }
            })
        );

    private static Test Reaches(string clauses, int digits) => Case($"reaches 10^{digits}: {clauses}", () =>
        {
            var result = Audits.One(clauses, SmallRange with { Proves = false });
            Assert.Equal(Verdict.Holds, result.Verdict);
            Assert.True((result.Random.LargestOrder ?? result.Random.Largest).Length > digits, $"{result.Random}");
            Assert.InRange(result.Random.Skipped, 0, 5);
            Assert.InRange(result.Random.Cases + result.Random.Skipped, 90, 100);
        });
}
