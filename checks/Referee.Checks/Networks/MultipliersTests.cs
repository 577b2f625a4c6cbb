using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;
using static Referee.Checks.Networks.Samples;

namespace Referee.Checks.Networks;

public static class MultipliersTests
{
    public static Test Tests =>
        Group("Networks/Multipliers", Case("finds a cover exactly when some homomorphism is one", () =>
            {
                var networks = Samples.Networks(12, 3).ToArray();
                foreach (var cover in networks)
                foreach (
                    var target in networks.Where(target =>
                        target.Degree == cover.Degree && cover.Order % target.Order == 0
                    )
                )
                {
                    var found = Multipliers.FindCover(cover, target);
                    Assert.True(CountCovers(cover, target) > 0 == found is not null, $"{cover} onto {target}");
                    Assert.True(found?.IsCover() ?? true, $"{cover} onto {target}");
                    Assert.Equal(found?.Fold == 1, Multipliers.FindIsomorphism(cover, target) is not null);
                }
            }), Case("the stabiliser has every automorphism once", () =>
            {
                foreach (var network in Samples.Networks(16, 4))
                {
                    var maps = Multipliers.Stabiliser(network);
                    Assert.Equal(CountCovers(network, network), maps.Count);
                    Assert.Distinct(maps.Select(map => string.Join(' ', network.Vertices().Select(map.Apply))));
                    Assert.All(maps, map => Assert.True(map.IsCover()));
                }
            }), Case("finds a multiplier at 31 digits when no jump is a unit", () =>
            {
                var (p, q, r) = (BigInteger.Pow(2, 34), BigInteger.Pow(3, 21), BigInteger.Pow(5, 15));
                var first = Circulant.TripleLoop(p * q * r, p * q, q * r, r * p);
                var second = Circulant.Of(first.Order, first.Jumps.Select(jump => jump * BigInteger.Pow(7, 30)));
                Assert.True(Multipliers.FindIsomorphism(first, second).IsLocalBijectionAt(first.Order - 1));
                Assert.Equal(8, Multipliers.Stabiliser(first).Count);
            }), Case("large lattices have their rotations, and reflections only on a mirror line", () =>
            {
                var k = BigInteger.Pow(10, 15);
                Assert.Equal(
                    [6, 12, 12],
                    new Eisenstein[] { new(k, 2), new(k, k), new(0, -k) }.Select(z =>
                        Multipliers.Stabiliser(LatticeNetwork.EisensteinJacobi(z)).Count
                    )
                );
                Assert.Equal(4, Multipliers.Stabiliser(LatticeNetwork.Gaussian(k, 1)).Count);
            }), Case("a vast stabiliser runs out of budget", () => Assert.Throws<BudgetExceededException>(() => Multipliers.Stabiliser(Circulant.Of(1L << 60, [1L << 59]), new WorkBudget(100_000)))));

    // Tries every image of each generator; a map that respects adding the generators is a homomorphism.
    private static int CountCovers(Network cover, Network target)
    {
        var lattice = cover as LatticeNetwork;
        var (one, turn) = lattice is null ? (1 % cover.Order, 0) : (lattice.Vertex(1, 0), lattice.Vertex(0, 1));
        var maps =
            from p in target.Vertices()
            from q in lattice is null ? [0] : target.Vertices()
            let map = (Func<BigInteger, BigInteger>)(
                v =>
                {
                    var (x, y) = lattice?.Coordinates(v) ?? (v, 0);
                    return target.Add(target.Multiply(x, p), target.Multiply(y, q));
                }
            )
            where
                cover
                    .Vertices()
                    .All(v =>
                        map(cover.Add(v, one)) == target.Add(map(v), p)
                        && map(cover.Add(v, turn)) == target.Add(map(v), q)
                    )
            select map;
        return maps.Count(map => IsCover(cover, target, map));
    }
}
