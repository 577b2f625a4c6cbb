using Referee.Checks.Language;
using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;
using Referee.Solving;
using Referee.Solving.Broadcasting;

namespace Referee.Checks.Solving;

public static class BroadcastTimeTests
{
    /// <summary>A network whose lower bound needs a refutation.</summary>
    internal static Network BeyondCounting { get; } = Circulant.Of(14, [1, 2]);

    public static Test Tests =>
        Group(
            "Solving/BroadcastTime",
            Case("every small connected network has the time that playing all broadcasts gives", () =>
                Assert.All(SmallNetworks(12), network => AssertTime(ExhaustiveBroadcast.Time(network), network))
            ),
            Case("the built-in solver settles what the cheap bounds leave open", () => SettlesWith(SatBackend.Builtin)),
            Case("CaDiCaL settles what the cheap bounds leave open", () => SettlesWith(SatBackend.Cadical)),
            Case("windows fit exactly when some played broadcast meets them", () =>
            {
                var random = new SeededRandom(1);
                var answers = SmallNetworks(9)
                    .SelectMany(network => Enumerable.Repeat(network, 8))
                    .Select(network =>
                    {
                        var windows = RandomWindows(network, random);
                        var fact = BroadcastQuery
                            .Fits(network, windows, SatBackend.Builtin, WorkBudget.Unlimited)
                            .Facts[0];
                        Assert.Equal(ExhaustiveBroadcast.Fits(network, windows), fact.Lower == 1);
                        return fact.Lower;
                    });
                Assert.InRange(answers.Average().Value, 0.2, 0.8);
            }),
            Case("L is valid for both roots and takes at most three steps more than the diameter", () =>
                Assert.All(Enumerable.Range(7, 300).SelectMany(n => FrobeniusCirculant.AllOfOrder(n)), smaller =>
                    Assert.All([smaller, FrobeniusCirculant.Of(smaller.Order, 1 - smaller.Root)], circulant =>
                    {
                        var scheme = BroadcastL.Build(circulant);
                        Assert.True(IsValid(circulant.Graph, scheme));
                        Assert.InRange(scheme.Steps - Search.Distribution(circulant.Graph).Eccentricity, 2, 3);
                    })
                )
            ),
            Case("the lines are valid for both roots and take two steps more than the diameter", () =>
                Assert.All(
                    Enumerable.Range(7, Scale.Of(2_000, 100_000)).SelectMany(n => FrobeniusCirculant.AllOfOrder(n)),
                    smaller =>
                        Assert.All([smaller, FrobeniusCirculant.Of(smaller.Order, 1 - smaller.Root)], circulant =>
                        {
                            var (scheme, (c, d)) = (BroadcastLines.Build(circulant), circulant.NormalForm);
                            Assert.Equal(c - d == 1 || circulant.Order == 13 || circulant.Order == 31, scheme is null);
                            if (scheme is null)
                                return;
                            // The kernel checks the larger ones, in the claim thm14.exact.
                            Assert.True(circulant.Order > 2_007 || IsValid(circulant.Graph, scheme));
                            Assert.Equal(Search.Distribution(circulant.Graph).Eccentricity + 2, scheme.Steps);
                        })
                )
            ),
            Case("a large Frobenius circulant is settled in linear time, mesh or not", () =>
                Assert.All([(100, 99, 102), (120, 31, 92), (101, 99, 102), (150, 1, 102)], known =>
                {
                    var network = LatticeNetwork.EisensteinJacobi(known.Item1, known.Item2);
                    var budget = new WorkBudget(300 * (long)network.Order);
                    var bounds = new Optimum(new BroadcastTime(), network, SolverSettings.Default, budget).Settle();
                    Assert.Equal((known.Item3, known.Item3), (bounds.Lower, bounds.Upper));
                })
            ),
            Case("L has the printed calls on the smallest mesh beyond the complete graph", () =>
            {
                var calls = BroadcastL.Build(FrobeniusCirculant.Of(19, 8)).Calls.ToArray();
                Assert.Equal([(1, 0, 1), (2, 1, 8), (2, 0, 18), (3, 8, 7), (3, 18, 11), (3, 0, 12)], calls[..6]);
                Assert.Contains((4, 1, 2), calls);
                Assert.Contains((5, 1, 9), calls);
            }),
            Examples.Table(
                "words",
                """
                broadcast_time(TL(49, 31, 30, 1))  # 6
                broadcast_time(Circulant(1001, [1]))  # 501
                broadcast_time(Circulant(65, 1..32))  # 7
                broadcast_time(EJ(41, 40)) <= 43  # true
                broadcast_time(Circulant(8, [2]))  # error: is disconnected
                broadcast_fits(Circulant(8, [2]), [])  # error: is disconnected
                broadcast_fits(Circulant(9, [1]), [(1, 1, 1), (-1, 1, 1)])  # false
                broadcast_fits(Circulant(9, [1]), [(1, 3, 3), (2, 4, 4), (0, 0, 0)])  # true
                broadcast_fits(Circulant(9, [1]), [(1, 3, 10^9)])  # error: past the limit
                is_broadcast(Circulant(4, [1]), [(2, 1, 2), (1, 0, 1), (2, 0, -1)])  # true
                is_broadcast(Circulant(4, [1]), [(1, 0, 1), (1, 0, 3), (2, 1, 2)])  # false
                is_broadcast(Circulant(4, [1]), [(1, 0, 1), (2, 1, 2)])  # false
                """
            )
        );

    /// <summary>Every connected circulant, EJ and Gaussian network up to an order.</summary>
    internal static IEnumerable<Network> SmallNetworks(int order)
    {
        var circulants =
            from n in Enumerable.Range(2, order - 1)
            from set in Enumerable.Range(1, (1 << n / 2) - 1)
            select (Network)Circulant.Of(n, [.. Enumerable.Range(1, n / 2).Where(jump => (set >> jump - 1 & 1) == 1)]);
        var lattices =
            from x in Enumerable.Range(1, 3)
            from y in Enumerable.Range(0, 4)
            from network in new[] { LatticeNetwork.EisensteinJacobi(x, y), LatticeNetwork.Gaussian(x, y) }
            select network;
        return circulants.Concat(lattices).Where(network => network.IsConnected && network.Order <= order);
    }

    internal static (int, int, int)[] RandomWindows(Network network, SeededRandom random) =>
        [
            .. Enumerable
                .Range(0, 1 + random.Below(4))
                .Select(_ => (random.Below((int)network.Order), random.Below(4) - 1, 1 + random.Below(3))),
        ];

    private static void SettlesWith(SatBackend backend)
    {
        AssertTime(ExhaustiveBroadcast.Time(BeyondCounting), BeyondCounting, backend);
        AssertTime(6, Circulant.TripleLoop(49, 31, 30, 1), backend);
        AssertTime(12, Circulant.TripleLoop(259, 122, 121, 1), backend);
        Assert.Equal(
            1,
            BroadcastQuery.Fits(Circulant.Of(9, [1]), [(4, 5, 5)], backend, WorkBudget.Unlimited).Facts[0].Lower
        );
    }

    private static void AssertTime(int expected, Network network, SatBackend backend = SatBackend.Builtin)
    {
        var bounds = new Optimum(new BroadcastTime(), network, new(backend), WorkBudget.Unlimited).Settle();
        Assert.Equal((expected, expected), (bounds.Lower, bounds.Upper));
        Assert.Equal(expected, BroadcastTime.SchemeOf(bounds).Steps);
        Assert.True(IsValid(network, BroadcastTime.SchemeOf(bounds)));
    }

    private static bool IsValid(Network network, BroadcastScheme scheme) =>
        BroadcastValidator
            .Check(
                OracleGraph.FromNeighbours((int)network.Order, v => network.Neighbours(v).Select(u => (int)u)),
                scheme.Calls
            )
            .IsValid;
}
