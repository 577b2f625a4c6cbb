using System.Text.RegularExpressions;
using Referee.Checks.Language;
using Referee.Checks.Networks;
using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;
using Referee.Solving;
using Referee.Solving.Broadcasting;
using Referee.Solving.Colouring;
using Referee.Solving.Traffic;

namespace Referee.Checks.Solving;

/// <summary>The optima of products of cyclic groups, whose facts the kernel checks, against brute force.</summary>
public static class CayleyOptimaTests
{
    private const string Torus = "Cayley([3, 4], [[1, 0], [0, 1]])";
    private const string Cube = "Cayley([2, 2, 2], [[1, 0, 0], [0, 1, 0], [0, 0, 1]])";

    public static Test Tests =>
        Group(
            "Solving/Cayley",
            [
                Case("a fact names a product by its periods and steps", NamesProducts),
                Case("the kernel's copy has the name and the steps of the network", KernelAgrees),
                Case("colourings and independent sets are those of brute force", ColouringsAgree),
                Case("broadcast times are those of playing every broadcast", BroadcastsAgree),
                Case("the bounds on gossip and routing enclose those of brute force", TrafficAgrees),
                Examples.Table(
                    "the words give the known values of cubes and tori",
                    $"""
                    broadcast_time({Cube})  # 3
                    gossip_time({Cube})  # 3
                    edge_forwarding_index({Cube})  # 8
                    independence_number(Cayley([5, 5], [[1, 0], [0, 1], [1, 1], [1, -1]]))  # 5
                    chromatic_number({Torus})  # 3
                    broadcast_time(Cayley(list(i in 1..10: 2), list(i in 1..10: list(j in 1..10: if i == j then 1 else 0))))  # 10
                    """
                ),
                Case("the schemes that are written are valid", SchemesAreValid),
                Case("the profile of a product finds its other forms", DescribesProducts),
                Case("the kernel confirms counterexamples in both new families, assuming nothing", ConfirmsRefutations),
            ]
        );

    private static IEnumerable<(Network Network, OracleGraph Oracle)> Products(int count, int largestOrder) =>
        from product in Samples.Products(count, largestOrder)
        select (
            (Network)Samples.Product(product.Periods, product.Steps),
            OracleGraph.Cayley(product.Periods, product.Steps)
        );

    private static Bounds Settled(Objective objective, Network network) =>
        new Optimum(objective, network, SolverSettings.Default, WorkBudget.Unlimited).Settle();

    private static void NamesProducts()
    {
        Assert.Equal(
            """{"family":"cayley","periods":[3,4],"steps":[[1,0],[0,1]]}""",
            Samples.Product([3, 4], [0, -1], [2, 4]).Described().GetRawText()
        );
        Assert.Equal(
            """{"family":"circulant","order":5,"jumps":[2]}""",
            Samples.Product([5], [3]).Described().GetRawText()
        );
    }

    private static void KernelAgrees()
    {
        foreach (var (network, _) in Products(200, largestOrder: 200))
        {
            var copy = network.InKernel();
            Assert.Equal($"{network}", $"{copy}");
            Assert.Equal(network.Arithmetic.Steps.ToArray(), copy.Steps);
        }
    }

    private static void ColouringsAgree()
    {
        foreach (var (network, _) in Products(120, largestOrder: 20))
        {
            var plain = new PlainColouring(network);
            var (colourings, sets) = (
                Settled(new ChromaticNumber(), network),
                Settled(new IndependenceNumber(), network)
            );
            Assert.Equal((plain.ChromaticNumber, plain.ChromaticNumber), (colourings.Lower, colourings.Upper));
            Assert.Equal((plain.IndependenceNumber, plain.IndependenceNumber), (sets.Lower, sets.Upper));
        }
    }

    private static void BroadcastsAgree()
    {
        foreach (var (network, _) in Products(120, largestOrder: 12).Where(product => product.Network.IsConnected))
        {
            var (bounds, time) = (Settled(new BroadcastTime(), network), ExhaustiveBroadcast.Time(network));
            Assert.Equal((time, time), (bounds.Lower, bounds.Upper));
        }
    }

    private static void TrafficAgrees()
    {
        Objective[] measures = [new GossipTime(), new EdgeForwardingIndex(), new MinimalArcForwardingIndex()];
        var products = Products(60, largestOrder: 6)
            .Where(product => product.Network is { IsConnected: true, Degree: > 0 });
        foreach (var (network, oracle) in products)
        foreach (var measure in measures)
        {
            var bounds = Settled(measure, network);
            Assert.InRange(TrafficBruteForce.Value(measure.Name, oracle), bounds.Lower, bounds.Upper);
        }
    }

    private static void SchemesAreValid()
    {
        using var scratch = new Scratch();
        var file = scratch.PathOf("scheme.csv");
        foreach (var graph in new[] { Torus, Cube, "Cayley([1, 2, 3, 4], [[0, 1, 1, 0], [5, 0, 1, 1], [0, 0, 0, 1]])" })
        foreach (var kind in new[] { "gossip", "broadcast", "routing" })
        {
            Assert.Equal(0, Command.Run("scheme", kind, graph, "--out", file, "--work", "1e7").Status);
            Assert.StartsWith($"valid {kind}", Command.Run("validate", kind, graph, file).Output);
        }
    }

    private static void DescribesProducts()
    {
        static string Profile(string graph) => Regex.Replace(Command.Run("info", graph).Output, "  +", ": ");
        Assert.Contains("circulant: Circulant(12, [3, 4])\n", Profile(Torus));
        Assert.Contains("circulant: not by its group", Profile(Cube));
        Assert.Contains("EJ graph: EJ(3, 0),", Profile("Cayley([3, 3], [[1, 0], [0, 1], [1, 1]])"));
        Assert.Contains("Frobenius: TL(91, ", Profile("Cayley([7, 13], [[1, 1], [3, 4], [2, 3]])"));
        Assert.Contains("components: 2 copies of a graph of order 8\n", Profile("Cayley([4, 4], [[1, 1], [1, -1]])"));
    }

    private static void ConfirmsRefutations()
    {
        string[] claims =
        [
            "forall m in 3.., n in 3..m let G = Cayley([m, n], [[1, 0], [0, 1]]) assert chromatic_number(G) == 2",
            "forall m in 3.. let G = Cayley([m, 2, 2], [[1, 1, 0], [0, 0, 1]]) assert connected(G)",
            "forall m in 3.. assert not isomorphic(Cayley([m, 2], [[1, 1]]), Circulant(2*m, [1]))",
            "forall n in 2.. let G = DirectedCirculant(n, [1]) assert 2*wiener(G) < n^2*(n - 1)",
        ];
        foreach (var claim in claims)
        {
            var kernel = Audits.One(claim, Audits.Exhaustive(8)).Counterexample.Kernel;
            Assert.True(kernel.Checked, claim);
            Assert.Empty(kernel.Assumed);
        }
    }
}
