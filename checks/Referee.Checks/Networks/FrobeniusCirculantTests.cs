using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;
using static Referee.Checks.Networks.Samples;

namespace Referee.Checks.Networks;

public static class FrobeniusCirculantTests
{
    public static Test Tests => Group("Networks/FrobeniusCirculant", Case("lists each graph of an order once", () =>
            {
                var byOrder = Frobenius(2000)
                    .ToLookup(circulant => circulant.Order, circulant => circulant.Graph.ToString());
                for (var n = -7; n <= 2000; n++)
                    Assert.Equal(
                        byOrder[n].Distinct(),
                        FrobeniusCirculant.AllOfOrder(n).Select(circulant => circulant.Graph.ToString())
                    );
            }), Case("lists, converts and recognises the graphs of a 32-digit order", () =>
            {
                // Four distinct primes, each 1 mod 6.
                var n = BigInteger.Pow(7, 3) * 1_000_003 * 1_000_000_009 * 100_000_000_000_099;
                var all = FrobeniusCirculant.AllOfOrder(n);
                Assert.Equal(8, all.DistinctBy(circulant => circulant.NormalForm).Count());
                foreach (var circulant in all)
                {
                    Assert.Equal(n, circulant.Generator.Norm);
                    Assert.True(circulant.ToLattice.IsLocalBijectionAt(n / 3));
                    var disguised = Circulant.Of(n, circulant.Graph.Jumps.Select(jump => jump << 70));
                    Assert.Equal(circulant.Root, FrobeniusCirculant.Recognise(disguised).Root);
                }
            }), Case("refuses what is not an order and a root", () =>
            {
                foreach (var (n, a) in new[] { (1, 0), (3, 2), (21, 5), (13, 5), (91, 12), (0, 1), (-7, 3) })
                    Assert.Throws<UndefinedException>(() => FrobeniusCirculant.Of(n, a));
                foreach (var (c, d) in new[] { (0, 0), (1, 0), (4, 1), (7, 0), (10, 5) })
                    Assert.Throws<UndefinedException>(() => FrobeniusCirculant.FromGenerator(new(c, d)));
                Assert.Equal(10, FrobeniusCirculant.Of(13, -3).Root);
            }), Case("goes to its Eisenstein-Jacobi graph and back", () =>
            {
                foreach (var circulant in Frobenius(300))
                {
                    var (there, back) = (circulant.ToLattice, circulant.FromLattice);
                    Assert.Equal(0, circulant.Label(circulant.Generator));
                    Assert.True(there.IsCover() && back.IsCover());
                    Assert.Equal(
                        circulant.Graph.Vertices(),
                        circulant.Graph.Vertices().Select(there.Apply).Select(back.Apply)
                    );
                    Assert.All(circulant.Generator.Associates(), z =>
                        Assert.Equal(circulant.Root, FrobeniusCirculant.FromGenerator(z).Root)
                    );
                    Assert.Equal(circulant.Graph.ConnectionSet, circulant.Rotations.Order());
                    var (c, d) = circulant.NormalForm;
                    Assert.True(c >= d && d >= 0);
                    Assert.NotNull(Multipliers.FindIsomorphism(circulant.Graph, LatticeNetwork.EisensteinJacobi(c, d)));
                }
            }), Case("recognises exactly the multiples of a Frobenius circulant", () =>
            {
                var triples =
                    from n in new[] { 7, 13, 19, 21, 25, 49 }
                    from c in Enumerable.Range(1, n / 2)
                    from b in Enumerable.Range(1, c)
                    from a in Enumerable.Range(1, b)
                    select Circulant.TripleLoop(n, a, b, c);
                foreach (
                    var network in triples.Concat<Network>(Lattices(8)).Append(Circulant.TripleLoop(91, 1, 12, 53))
                )
                {
                    var expected = FrobeniusCirculant
                        .AllOfOrder(network.Order)
                        .SingleOrDefault(circulant =>
                            Multipliers.FindIsomorphism(network, circulant.Graph) is not null
                        );
                    var found = FrobeniusCirculant.Recognise(network, out var map);
                    Assert.Equal(expected?.Graph.Jumps, found?.Graph.Jumps);
                    Assert.Equal(found is not null, map?.IsCover() ?? false);
                }
            }), Case("the Diophantine solutions solve (6), (7) and (8) and give isomorphic graphs", () =>
            {
                foreach (var circulant in Frobenius(400))
                {
                    var (n, a) = (circulant.Order, circulant.Root);
                    var solutions = DiophantineSolution.All(circulant);
                    Assert.Equal(18, solutions.Distinct().Count());
                    foreach (var (equation, m, r, s, alpha) in solutions)
                    {
                        var (linear, form) = equation switch
                        {
                            6 => (-((a - 2) * r + (2 * a - 1) * s), new Eisenstein(r * n + m, s * n - m * a)),
                            7 => ((a + 1) * r + (2 * a - 1) * s, new(r * n + m, s * n + m * (a - 1))),
                            _ => ((a + 1) * r - (a - 2) * s, new(r * n + m * a, s * n - m * (a - 1))),
                        };
                        Assert.Equal(1, (a * a - a + 1) / n * m * m + linear * m + (r * r + r * s + s * s) * n);
                        Assert.Equal(form, alpha);
                        Assert.True(2 * BigInteger.Abs(m) < n);
                        Assert.NotNull(
                            Multipliers.FindIsomorphism(circulant.Graph, LatticeNetwork.EisensteinJacobi(alpha))
                        );
                    }
                }
            }));
}
