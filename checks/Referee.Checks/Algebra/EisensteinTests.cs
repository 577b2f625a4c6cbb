using Referee.Algebra;
using Referee.Foundation;
using static Referee.Checks.Algebra.Samples;

namespace Referee.Checks.Algebra;

/// <summary>Z[rho] and its quotient rings, in all six sectors and on their borders.</summary>
public static class EisensteinTests
{
    private static IEnumerable<Eisenstein> NonZero(int radius) => Square(radius).Where(z => !z.IsZero);

    public static Test Tests =>
        Group(
            "Algebra/Eisenstein",
            Case("the units are the powers of rho", () =>
                Assert.Equal(Eisenstein.Units, Enumerable.Range(6, 6).Select(Eisenstein.Rho.Pow))
            ),
            Each("divides in every sector", NonZero(5), divisor =>
                Assert.All(Square(6), z => AssertDivision(z, divisor))
            ),
            Seeded("divides huge numbers", 300, random =>
                AssertDivision(new(random.Signed(130), random.Signed(130)), new(random.Signed(64), random.Signed(63)))
            ),
            Each("associates share one member of the first sector", NonZero(4), z =>
                Assert.Single(z.Associates().Select(w => w.InFirstSector()).Distinct())
            ),
            Each("the gcd is the common divisor of greatest norm", NonZero(3), a =>
                Assert.All(Square(3), b =>
                    Assert.Equal(
                        Square(6).Where(d => d.X > 0 && d.Y >= 0 && d.Divides(a) && d.Divides(b)).MaxBy(d => d.Norm),
                        Eisenstein.Gcd(a, b)
                    )
                )
            ),
            Case("prints as the claim language writes", () =>
                Assert.Equal(
                    "-1 - rho; -1; -1 + rho; -rho; 0; rho; 1 - rho; 1; 1 + rho; 3 - 2*rho",
                    string.Join("; ", Square(1).Append(new(3, -2)))
                )
            ),
            Each("a quotient lists each class once", NonZero(6), modulus =>
            {
                var ring = new EisensteinQuotient(modulus);
                Assert.Equal(ring.Order, ring.Elements.Count());
                Assert.True(ring.Elements.ToHashSet().SetEquals(Square(11).Select(ring.Reduce)));
                Assert.All(ring.Elements, z =>
                    Assert.True(ring.AreCongruent(ring.Add(z, modulus - Eisenstein.Rho), z - Eisenstein.Rho))
                );
                Assert.Single(ring.Elements, z => ring.AreCongruent(z, Eisenstein.Rho));
            }),
            Each("a quotient inverts exactly its units", NonZero(4), modulus => AssertInverses(new(modulus))),
            Refuses<UndefinedException>(
                "refuses a zero divisor or modulus",
                () => Eisenstein.Rho.DivRem(default),
                () => new EisensteinQuotient(default)
            )
        );

    private static void AssertDivision(Eisenstein z, Eisenstein divisor)
    {
        var (quotient, remainder) = z.DivRem(divisor);
        Assert.Equal(z, quotient * divisor + remainder);
        Assert.True(remainder.Norm < divisor.Norm);
        Assert.Equal(remainder, (z + new Eisenstein(-3, 5) * divisor).DivRem(divisor).Remainder);
    }

    private static void AssertInverses(EisensteinQuotient ring)
    {
        foreach (var z in ring.Elements)
        {
            var inverses = ring.Elements.Where(w => ring.Multiply(z, w) == ring.Reduce(BigInteger.One)).ToList();
            Assert.Equal(inverses.Count == 1, ring.IsUnit(z));
            if (inverses is [var inverse])
                Assert.Equal(inverse, ring.Inverse(z));
            else
                Assert.Throws<UndefinedException>(() => ring.Inverse(z));
        }
    }
}
