using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;
using static Referee.Checks.Networks.Samples;

namespace Referee.Checks.Networks;

/// <summary>Products of cyclic groups and directed circulants, against the oracles and against trying every map.</summary>
public static class CayleyNetworkTests
{
    public static Test Tests =>
        Group(
            "Networks/Cayley",
            [
                Case("a product has the oracle's edges and distances", ProductsAgreeWithOracle),
                Case("every small directed circulant has the oracle's arcs and distances", DirectedAgreeWithOracle),
                Case("a frontier that outgrows its buffers finds the oracle's distances", LargeAgreeWithOracle),
                Case("the group on machine integers is the group of the description", SmallGroupsAgree),
                Case("each family answers as its description does", FamiliesAgreeWithDescriptions),
                Case("components are counted at any order", CountsComponentsWithoutSearch),
                Case("the covers that are found are all the homomorphisms that cover", FindsEveryHomomorphism),
                Case("the steps are alike just when the automorphisms make them one orbit", FindsOrbitOfSteps),
                Case("a directed graph has only the multipliers that keep its arcs", KeepsDirections),
                Case("bad periods and steps are refused", RefusesBadArguments),
            ]
        );

    private static void ProductsAgreeWithOracle()
    {
        foreach (var (periods, steps) in Products(400, largestOrder: 200))
            AssertSameGraph(Product(periods, steps), OracleGraph.Cayley(periods, steps));
    }

    private static void DirectedAgreeWithOracle()
    {
        for (var n = 1; n <= 9; n++)
        for (var mask = 0; mask < 1 << (n - 1); mask++)
        {
            int[] jumps = [.. Enumerable.Range(1, n - 1).Where(jump => (mask >> (jump - 1) & 1) == 1)];
            var oracle = OracleGraph.DirectedCirculant(n, jumps.Select(jump => (long)jump - n));
            var network = CayleyNetwork.DirectedCirculant(n, Big(jumps));
            AssertSameGraph(network, oracle);
            Assert.Equal(Distances.IsStronglyConnected(oracle), network.IsConnected);
        }
    }

    private static void LargeAgreeWithOracle()
    {
        int[] periods = [12, 1, 10, 7, 9];
        long[][] steps =
        [
            [1, 0, 3, 0, 1],
            [0, 0, 5, 1, 0],
            [7, 5, 1, 2, 3],
            [6, 0, 5, 0, 0],
        ];
        OracleAgreementTests.AssertSameDistances(Product(periods, steps), OracleGraph.Cayley(periods, steps));
        OracleAgreementTests.AssertSameDistances(
            CayleyNetwork.DirectedCirculant(20_011, Big(1, 150, 3_000, 20_010)),
            OracleGraph.DirectedCirculant(20_011, [1, 150, 3_000, -1])
        );
    }

    private static void SmallGroupsAgree()
    {
        foreach (var (periods, steps) in Products(100, largestOrder: 48))
        {
            var network = Product(periods, steps);
            var pairs = network.Vertices().SelectMany(_ => network.Vertices(), (u, v) => (U: (int)u, V: (int)v));
            Assert.Equal(
                pairs.Select(pair => (int)network.Subtract(pair.U, pair.V)),
                pairs.Select(pair => network.Arithmetic.Subtract(pair.U, pair.V))
            );
        }
    }

    private static void FamiliesAgreeWithDescriptions()
    {
        foreach (var network in Samples.Networks(12, 4))
        {
            var (description, group) = (network.Description, network.Description.Group);
            Assert.Equal(network.ConnectionSet, description.ConnectionSet);
            Assert.Equal(($"{network}", network.Order), ($"{description}", group.Order));
            Assert.Equal(network.Order / Search.Distribution(network).Reached, description.ComponentCount);
            Assert.All(Enumerable.Range(0, group.Rank), axis => Assert.Equal(0, group.Vertex(group.Period(axis))));
        }
    }

    private static void CountsComponentsWithoutSearch()
    {
        var side = BigInteger.Pow(10, 20);
        BigInteger[] periods = [side, side, side];
        Assert.Equal(
            2,
            CayleyNetwork.Of(periods, [Big(1, 1, 0), Big(0, 1, 1), Big(1, 0, 1)]).Description.ComponentCount
        );
        Assert.Equal(side, CayleyNetwork.Of(periods, [Big(1, 1, 0), Big(0, 3, 1)]).Description.ComponentCount);
        Assert.True(CayleyNetwork.Of(periods, [Big(1, 1, 0), Big(0, 1, 1), Big(1, 0, 2)]).IsConnected);
    }

    private static void FindsEveryHomomorphism()
    {
        var (networks, covers) = (Connected(), 0);
        foreach (var cover in networks)
        {
            Assert.Equal(CoveringHomomorphisms(cover, cover), Multipliers.Stabiliser(cover).Count);
            foreach (
                var target in networks.Where(other => other.Degree == cover.Degree && cover.Order % other.Order == 0)
            )
            {
                var found = Multipliers.FindCover(cover, target);
                Assert.Equal(CoveringHomomorphisms(cover, target) > 0, found is not null);
                Assert.True(found is null || found.IsCover(), $"{cover} onto {target}");
                covers += found?.Fold > 1 ? 1 : 0;
            }
        }
        Assert.True(covers > 10);
    }

    private static void FindsOrbitOfSteps()
    {
        foreach (var network in Connected().Where(network => network.Degree > 0))
        {
            var orbit = Multipliers.Stabiliser(network).DistinctBy(map => map.Apply(network.ConnectionSet[0]));
            Assert.Equal(orbit.Count() == network.Degree, Multipliers.AreStepsAlike(network));
        }
        var axes = Enumerable.Range(0, 12).ToArray();
        var cube = Product(
            [.. axes.Select(_ => 2)],
            [.. axes.Select(i => Array.ConvertAll(axes, j => i == j ? 1L : 0))]
        );
        Assert.True(Multipliers.AreStepsAlike(cube, new(10_000_000)));
    }

    private static void KeepsDirections()
    {
        var tournament = CayleyNetwork.DirectedCirculant(7, Big(1, 2, 4));
        Assert.Equal(Big(1, 2, 4), Multipliers.Stabiliser(tournament).Select(map => map.ImageOfOne));
        Assert.Null(Multipliers.FindIsomorphism(Circulant.Of(7, [1]), CayleyNetwork.DirectedCirculant(7, Big(1, 2))));
        Assert.Null(FrobeniusCirculant.Recognise(CayleyNetwork.DirectedCirculant(7, Big(1, 2, 3, 4, 5, 6))));
    }

    private static void RefusesBadArguments()
    {
        Assert.Throws<UndefinedException>(() => Product([]));
        Assert.Throws<UndefinedException>(() => Product([3, 0]));
        Assert.Throws<UndefinedException>(() => Product([3, 4], [1]));
        Assert.Throws<UndefinedException>(() => Product([3, 4], [-3, 8]));
        Assert.Throws<UndefinedException>(() => CayleyNetwork.DirectedCirculant(5, Big(10)));
        Assert.Throws<BudgetExceededException>(() => Product([.. Enumerable.Repeat(2, Limits.GroupFactors + 1)]));
    }

    private static Network[] Connected() =>
        [
            .. Products(150, largestOrder: 16)
                .Where(product => product.Periods.Length <= 3)
                .Select(product => Product(product.Periods, product.Steps))
                .Concat<Network>(Lattices(2))
                .Where(network => network.IsConnected)
                .DistinctBy(network => $"{network}"),
        ];

    // Tries every image for each axis.
    private static int CoveringHomomorphisms(Network cover, Network target)
    {
        var group = cover.Description.Group;
        IEnumerable<BigInteger[]> choices =
        [
            [],
        ];
        for (var axis = 0; axis < group.Rank; axis++)
        {
            var period = group.Period(axis);
            choices = choices
                .SelectMany(_ => target.Vertices(), (earlier, image) => (BigInteger[])[.. earlier, image])
                .Where(images => Image(images, period).IsZero);
        }
        return choices.Count(images => IsCover(cover, target, v => Image(images, group.Point(v))));

        BigInteger Image(BigInteger[] images, BigInteger[] point) =>
            point.Zip(images, target.Multiply).Aggregate(target.Add);
    }

    private static void AssertSameGraph(Network network, OracleGraph oracle)
    {
        Assert.Equal(
            Enumerable.Range(0, oracle.Order).SelectMany(oracle.Neighbours),
            network.Vertices().SelectMany(network.Neighbours).Select(v => (int)v)
        );
        Assert.Equal(
            oracle.Neighbours(oracle.Order - 1),
            network.Vertices().Where(v => network.AreAdjacent(oracle.Order - 1, v)).Select(v => (int)v)
        );
        OracleAgreementTests.AssertSameDistances(network, oracle);
        Assert.Equal(network.Order / Search.Distribution(network).Reached, network.Description.ComponentCount);
    }
}
