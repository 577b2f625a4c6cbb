using Referee.Checks.Language;
using Referee.Foundation;
using Referee.Networks;
using Referee.Solving;
using Referee.Solving.Colouring;

namespace Referee.Checks.Solving;

/// <summary>The chromatic and independence numbers against plain backtracking.</summary>
public static class ColouringTests
{
    public static Test Tests =>
        Group(
            "Solving/Colouring",
            Case("every circulant to order 14 has the values of brute force", () => Assert.All(Circulants(14), Agrees)),
            Case("so has every small EJ and Gaussian graph", () => Assert.All(Lattices(4), Agrees)),
            Case("so have sparse circulants of order 36, connected or not", () =>
                Assert.All(Enumerable.Range(3, 16), jump => Agrees(Circulant.Of(36, [2, 6, jump])))
            ),
            Group(
                "refutes three colours where counting cannot",
                Enum.GetValues<SatBackend>()
                    .Select(backend => Case($"{backend}", () =>
                        {
                            if (backend == SatBackend.Cadical)
                                Places.Program("cadical");
                            var bounds = Settled(new ChromaticNumber(), Circulant.Of(13, [1, 5]), backend);
                            Assert.Equal((4, 4), (bounds.Lower, bounds.Upper));
                            Assert.Equal("uncolourable", bounds.LowerFact.Json.GetProperty("rule").GetString());
                        }))
            ),
            Case("the FFC of order 37 needs five colours, by brute force too", () =>
            {
                var network = Circulant.Of(37, [1, 10, 11]);
                var plain = new PlainColouring(network);
                Assert.Equal((5, 9), (plain.ChromaticNumber, plain.IndependenceNumber));
                Agrees(network);
            }),
            Case("gives up within its budget, with bounds that stay apart", () =>
            {
                var budget = new WorkBudget(10_000_000);
                var bounds = new Optimum(
                    new IndependenceNumber(),
                    LatticeNetwork.EisensteinJacobi(30, 29),
                    SolverSettings.Default,
                    budget
                ).Settle();
                Assert.InRange(bounds.Lower, 2611 / 4, bounds.Upper - 1);
            }),
            Examples.Table(
                "the words",
                """
                chromatic_number(Circulant(13, [1, 5]))  # 4
                independence_number(Circulant(17, [1, 2, 4, 8]))  # 3
                independence_number(Circulant(1001, [1]))  # 500
                chromatic_number(Circulant(41, 2..20))  # 21
                """
            )
        );

    private static void Agrees(Network network)
    {
        var plain = new PlainColouring(network);
        var (colourings, sets) = (Settled(new ChromaticNumber(), network), Settled(new IndependenceNumber(), network));
        Assert.Equal((plain.ChromaticNumber, plain.ChromaticNumber), (colourings.Lower, colourings.Upper));
        Assert.Equal((plain.IndependenceNumber, plain.IndependenceNumber), (sets.Lower, sets.Upper));
        var (colours, set) = (ChromaticNumber.ColouringOf(colourings), IndependenceNumber.SetOf(sets));
        Assert.Equal((colourings.Upper - 1, sets.Lower), (colours.Max(), set.Length));
        Assert.All(colours, (colour, v) =>
            Assert.DoesNotContain(network.Neighbours(v), u => colours[(int)u] == colour)
        );
        Assert.All(set, v => Assert.DoesNotContain(set, u => network.AreAdjacent(u, v)));
    }

    private static Bounds Settled(Objective objective, Network network, SatBackend backend = SatBackend.Builtin) =>
        new Optimum(objective, network, new(backend), WorkBudget.Unlimited).Settle();

    private static IEnumerable<Network> Circulants(int largest) =>
        from n in Enumerable.Range(2, largest - 1)
        from choice in Enumerable.Range(1, (1 << (n / 2)) - 1)
        select Circulant.Of(
            n,
            [.. Enumerable.Range(1, n / 2).Where(jump => (choice >> (jump - 1) & 1) == 1).Select(jump => (long)jump)]
        );

    private static IEnumerable<Network> Lattices(int side) =>
        from x in Enumerable.Range(-side, 2 * side + 1)
        from y in Enumerable.Range(1, side)
        from network in new[] { LatticeNetwork.EisensteinJacobi(x, y), LatticeNetwork.Gaussian(x, y) }
        select network;
}
