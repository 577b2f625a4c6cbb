using Referee.Algebra.Splitting;
using Referee.Foundation;
using static Referee.Checks.Algebra.Samples;

namespace Referee.Checks.Algebra;

/// <summary>The word-sized arithmetic behind factoring, against <see cref="BigInteger"/>, where carries are likeliest.</summary>
public static class ResiduesTests
{
    public static Test Tests =>
        Group(
            "Algebra/Residues",
            Each("one word", OddModuli(64), n => AssertRing(new Montgomery64((ulong)n))),
            Each("three limbs", OddModuli(Montgomery183.MaxBits), n => AssertRing(new Montgomery183(n))),
            Each("any size", OddModuli(200), n => AssertRing(new PlainResidues(n)))
        );

    private static IEnumerable<BigInteger> OddModuli(int maxBits) =>
        from bits in Enumerable.Range(2, maxBits - 1)
        from n in new[] { Two(bits) - 1, Two(bits - 1) + 1, new SeededRandom(3).OfBits(bits) | 1 }
        select n;

    private static void AssertRing<T>(IResidues<T> ring)
        where T : struct
    {
        var (n, random) = (ring.Modulus, new SeededRandom(4));
        BigInteger[] values = [0, 1, n - 1, n / 3, random.Below(n), random.Below(n), random.Below(n)];
        foreach (var a in values)
        {
            Assert.Equal(BigInteger.GreatestCommonDivisor(a, n), ring.GcdWithModulus(ring.From(a)));
            foreach (var b in values)
            {
                var (x, y) = (ring.From(a), ring.From(b));
                Assert.True(
                    (ring.From(a + b), ring.From(a - b), ring.From(a * b)).Equals(
                        (ring.Add(x, y), ring.Subtract(x, y), ring.Multiply(x, y))
                    ),
                    $"{a} and {b}"
                );
            }
        }
    }
}
