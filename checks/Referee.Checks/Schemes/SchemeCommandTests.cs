namespace Referee.Checks.Schemes;

/// <summary>What <c>referee scheme</c> writes, <c>referee validate</c> accepts with the same figures.</summary>
public static class SchemeCommandTests
{
    private const string Frobenius = "TL(49, 31, 30, 1)";

    public static Test Tests =>
        Group(
            "Schemes/Scheme",
            Group(
                "round trip",
                from kind in new[] { "gossip", "broadcast", "routing" }
                from graph in new[]
                {
                    Frobenius,
                    "EJ(3, 3)",
                    "Gaussian(4, 2)",
                    "Circulant(10, [2, 5])",
                    "Circulant(2, [1])",
                    "Circulant(1, [])",
                }
                select Case($"{kind} of {graph}", () => RoundTrip(kind, graph))
            ),
            Case("a broadcast from another source", () => RoundTrip("broadcast", "EJ(4, 2)", "--source", "17")),
            Case("the optima of the paper's example", () =>
            {
                Assert.Equal("gossip: 8 steps; optimal\n", Command.Run("scheme", "gossip", Frobenius).Error);
                Assert.Equal("broadcast: 6 steps; optimal\n", Command.Run("scheme", "broadcast", Frobenius).Error);
                Assert.Equal(
                    "routing: edge load 44 (uniform), arc load 22 (uniform), shortest paths; optimal\n",
                    Command.Run("scheme", "routing", Frobenius).Error
                );
            }),
            Case("bounds that do not meet are stated", () =>
                Assert.Matches(
                    @"not known to be optimal: .* from \d+ to \d+",
                    Command.Run("scheme", "broadcast", "TL(1261, 62, 61, 1)", "--work", "0").Error
                )
            ),
            Case("a Frobenius circulant that is no mesh needs no search", () =>
                Assert.Equal(
                    "broadcast: 22 steps; optimal\n",
                    Command.Run("scheme", "broadcast", "TL(1201, 631, 630, 1)", "--work", "0").Error
                )
            ),
            Case("the scheme alone goes to standard output", () =>
                Assert.Equal(
                    "time,from,to\n1,1,0\n",
                    Command.Run("scheme", "broadcast", "Circulant(2, [1])", "--source", "1").Output
                )
            ),
            Refuses("gossip", "Circulant(10001, [1])", "the limit is 10,000 vertices"),
            Refuses("routing", "Circulant(5000, [1])", "the limit is 1,000,000,000"),
            Refuses("broadcast", "Circulant(10^30, [1])", "the limit is 5,000,000 vertices"),
            Refuses("broadcast", "Circulant(6, [2])", "is disconnected")
        );

    private static void RoundTrip(string kind, string graph, params string[] source)
    {
        using var scratch = new Scratch();
        var file = scratch.PathOf("scheme.csv");
        var written = Command.Run(["scheme", kind, graph, "--out", file, "--work", "1e7", .. source]);
        var validated = Command.Run(["validate", kind, graph, file, .. source]);
        Assert.Equal((0, "", 0), (written.Status, written.Error, validated.Status));
        Assert.StartsWith($"valid {written.Output.Split(';')[0]}", validated.Output);
    }

    private static Test Refuses(string kind, string graph, string cause) => Case($"no {kind} of {graph}", () =>
        {
            using var scratch = new Scratch();
            var file = scratch.Write("scheme.csv", "earlier");
            Command.Run("scheme", kind, graph, "--out", file).AssertRefused(cause);
            Assert.Equal("earlier", File.ReadAllText(file));
        });
}
