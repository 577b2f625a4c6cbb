using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;

namespace Referee.Checks.Networks;

/// <summary>The small graphs that the tests of this folder run through, and the large orders that they probe.</summary>
internal static class Samples
{
    public static IEnumerable<BigInteger> EdgeOrders =>
        from centre in new[]
        {
            BigInteger.One << 31,
            BigInteger.One << 63,
            BigInteger.One << 64,
            BigInteger.Pow(10, 30),
        }
        from offset in Enumerable.Range(-2, 4)
        select centre + offset;

    /// <summary>Every circulant of the order, the one with no edges included.</summary>
    public static IEnumerable<Circulant> Circulants(int n) =>
        from mask in Enumerable.Range(0, 1 << (n / 2))
        select Circulant.Of(
            n,
            from s in Enumerable.Range(1, n / 2)
            where (mask >> (s - 1) & 1) == 1
            select (BigInteger)s
        );

    /// <summary>The nonzero points of a square about the origin: all six sectors and their borders.</summary>
    public static IEnumerable<Eisenstein> Generators(int radius) =>
        from c in Enumerable.Range(-radius, 2 * radius + 1)
        from d in Enumerable.Range(-radius, 2 * radius + 1)
        where c != 0 || d != 0
        select new Eisenstein(c, d);

    public static IEnumerable<LatticeNetwork> Lattices(int radius) =>
        Generators(radius)
            .SelectMany(z => new[] { LatticeNetwork.EisensteinJacobi(z), LatticeNetwork.Gaussian(z.X, z.Y) });

    public static IEnumerable<Network> Networks(int circulantOrder, int radius) =>
        Enumerable.Range(1, circulantOrder).SelectMany(Circulants).Concat<Network>(Lattices(radius));

    /// <summary>Seeded products of up to four small factors, some of them trivial, with up to four steps.</summary>
    public static IEnumerable<(int[] Periods, long[][] Steps)> Products(int count, int largestOrder)
    {
        var random = new SeededRandom(1);
        while (count > 0)
        {
            int[] periods = [.. Enumerable.Range(0, 1 + random.Below(4)).Select(_ => 1 + random.Below(6))];
            if (periods.Aggregate((order, period) => order * period) > largestOrder)
                continue;
            var steps = Enumerable
                .Range(0, random.Below(5))
                .Select(_ => Array.ConvertAll(periods, _ => random.Below(19) - 9L))
                .Where(step => step.Zip(periods).Any(pair => pair.First % pair.Second != 0));
            yield return (periods, [.. steps]);
            count--;
        }
    }

    public static CayleyNetwork Product(int[] periods, params long[][] steps) =>
        CayleyNetwork.Of(Big(periods), steps.Select(step => step.Select(x => (BigInteger)x)));

    /// <summary>Every order and root up to a bound, found by trying each residue.</summary>
    public static IEnumerable<FrobeniusCirculant> Frobenius(int upTo) =>
        from n in Enumerable.Range(7, upTo - 6)
        where n % 6 == 1
        from a in Enumerable.Range(1, n - 1)
        where (a * a - a + 1) % n == 0
        select FrobeniusCirculant.Of(n, a);

    public static IEnumerable<BigInteger> Vertices(this Network network) =>
        Enumerable.Range(0, (int)network.Order).Select(v => (BigInteger)v);

    public static BigInteger[] Big(params int[] values) => Array.ConvertAll(values, value => (BigInteger)value);

    /// <summary>Whether a map is onto and a bijection on every neighbourhood.</summary>
    public static bool IsCover(Network cover, Network target, Func<BigInteger, BigInteger> map) =>
        cover.Vertices().All(v => IsLocalBijection(cover, target, map, v))
        && cover.Vertices().Select(map).Distinct().Count() == target.Order;

    public static bool IsCover(this GroupMap map) => IsCover(map.Source, map.Target, map.Apply);

    public static bool IsLocalBijectionAt(this GroupMap map, BigInteger v) =>
        IsLocalBijection(map.Source, map.Target, map.Apply, v);

    private static bool IsLocalBijection(
        Network cover,
        Network target,
        Func<BigInteger, BigInteger> map,
        BigInteger v
    ) => cover.Neighbours(v).Select(map).Order().SequenceEqual(target.Neighbours(map(v)));
}
