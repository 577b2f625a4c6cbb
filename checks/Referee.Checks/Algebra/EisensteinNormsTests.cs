using Referee.Algebra;
using Referee.Foundation;
using static Referee.Checks.Algebra.Samples;

namespace Referee.Checks.Algebra;

/// <summary>Norms and sixth roots of unity against brute force and the OEIS.</summary>
public static class EisensteinNormsTests
{
    public static Test Tests => Group("Algebra/EisensteinNorms", Case("lists every number of a norm", () =>
            {
                var byNorm = Square(52).ToLookup(z => z.Norm);
                Assert.All(Between(-2, 2000), n => Assert.Equal(byNorm[n], EisensteinNorms.WithNorm(n)));
            }), Seeded("finds a huge number from its norm", 20, random =>
            {
                var z =
                    new Eisenstein(random.Signed(30), random.Signed(30))
                    * new Eisenstein(random.Signed(20), random.Signed(20));
                Assert.Contains(z, EisensteinNorms.WithNorm(z.Norm));
            }), Each("the tuned roots are the general ones", Between(1, 5000).Concat(Between(Two(64) - 50, Two(64) + 50)), n =>
            {
                var roots = Congruences.Roots([1, -1, 1], n);
                Assert.Equal(roots, EisensteinNorms.SixthRoots(n));
                Assert.Equal(roots, EisensteinNorms.SixthRoots(Factoring.Factor(n)));
            }), Case("takes a factorisation that could not be found", () =>
            {
                var (p, q) = (Two(127) - 1, Two(521) - 1);
                var roots = EisensteinNorms.SixthRoots([(q, 1), (p, 1), (3, 1), (p, 1)]);
                Assert.Equal(4, roots.Distinct().Count(a => (a * a - a + 1) % (3 * p * p * q) == 0));
            }), Case("a high power of a small prime costs little", () =>
            {
                var n = BigInteger.Pow(7, 5000);
                Assert.Equal([0, 0], EisensteinNorms.SixthRoots(n, new(20_000_000)).Select(a => (a * a - a + 1) % n));
            }), Sequence("A000086", From(1).Select(n => (BigInteger)EisensteinNorms.SixthRoots(n).Count)), Sequence("A343232", From(1).SelectMany(n => EisensteinNorms.SixthRoots(n).Select(a => Integers.Mod(a - 1, n)))), Sequence("A004611", From(1).Where(n => n % 6 == 1 && EisensteinNorms.SixthRoots(n).Count > 0)), Sequence("A034017", From(0).Where(n => EisensteinNorms.WithNorm(n).Any(z => BigInteger.GreatestCommonDivisor(z.X, z.Y) <= 1))), Sequence("A003136", From(0).Where(n => EisensteinNorms.WithNorm(n).Count > 0)), Refuses<UndefinedException>("refuses what has no answer", () => EisensteinNorms.SixthRoots(0), () => EisensteinNorms.SixthRoots([(1729, 1)])));

    private static IEnumerable<BigInteger> From(int first) => Between(first, 10_000);

    private static Test Sequence(string id, IEnumerable<BigInteger> computed) => Case($"agrees with OEIS {id}", () =>
        {
            var terms = Oeis.Terms(id);
            Assert.Equal(terms, computed.Take(terms.Length));
        });
}
