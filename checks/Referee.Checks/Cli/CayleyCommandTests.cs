using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Referee.Checks.Cli;

/// <summary>The commands on graphs take products of cyclic groups, and directed graphs where that has a meaning.</summary>
public static class CayleyCommandTests
{
    private const string Loop = "DirectedCirculant(5, [1, 2])";
    private static readonly string[] ArcsOfLoop =
    [
        "0 1",
        "0 2",
        "1 2",
        "1 3",
        "2 3",
        "2 4",
        "3 0",
        "3 4",
        "4 0",
        "4 1",
    ];

    public static Test Tests =>
        Group(
            "Cli/Cayley",
            [
                Case("a directed graph is written as digraph6, which nauty reads back", WritesDigraph6),
                Case("DOT and GraphML have every arc", WritesArcs),
                Case("the formats without arcs refuse a directed graph", RefusesUndirectedFormats),
                Case("nauty finds the cube in a product", WritesProduct),
                Case("a product is tiled where its steps allow, and a directed graph has arrows", Draws),
                Case("a directed graph is described by its arcs", DescribesDirectedGraph),
                Case("a directed graph has no schemes", RefusesSchemes),
                Case("a claim on directed graphs is refuted at its least case", RefutesDirectedClaim),
            ]
        );

    private static void WritesDigraph6()
    {
        var listed = Subprocess.Run(Places.Program("nauty-listg"), ["-q", "-e"], Command.Run("graph", Loop).Output);
        Assert.Equal(["5 10", .. ArcsOfLoop], Regex.Matches(listed.Output, @"\d+ \d+").Select(pair => pair.Value));
        var both = Command.Run("graph", "Circulant(70, [1])", "--format", "digraph6").Output;
        Assert.Equal(both, Command.Run("graph", "DirectedCirculant(70, [1, -1])").Output);
    }

    private static void WritesArcs()
    {
        var dot = Command.Run("graph", Loop, "--format", "dot").Output;
        Assert.StartsWith("digraph ", dot);
        Assert.Equal(ArcsOfLoop, Regex.Matches(dot, @"\d -> \d").Select(arc => arc.Value.Replace(" ->", "")));
        var xml = XElement.Parse(Command.Run("graph", Loop, "--format", "graphml").Output);
        var elements = xml.Descendants().ToLookup(element => element.Name.LocalName);
        Assert.Equal("directed", elements["graph"].Single().Attribute("edgedefault").Value);
        Assert.Equal(
            ArcsOfLoop,
            elements["edge"].Select(arc => $"{arc.Attribute("source").Value} {arc.Attribute("target").Value}")
        );
    }

    private static void RefusesUndirectedFormats()
    {
        using var scratch = new Scratch();
        Command.Run("graph", Loop, "--format", "sparse6").AssertRefused("use digraph6");
        Command.Run("graph", Loop, "--out", scratch.PathOf("loop.g6")).AssertRefused("use digraph6");
        Command.Run("graph", "DirectedCirculant(50001, [1])").AssertRefused("its limit is 50,000 vertices");
    }

    private static void WritesProduct()
    {
        var written = Command.Run("graph", "Cayley([2, 4], [[1, 0], [0, 1]])").Output;
        var cube = Nauty.CanonicalForms([(8, (u, v) => int.PopCount(u ^ v) == 1)]);
        Assert.Equal(cube, Subprocess.Run(Places.Program("nauty-labelg"), ["-q"], written).Lines);
    }

    private static void Draws()
    {
        static string Picture(string graph) => Command.Run("graph", graph, "--format", "svg").Output;
        Assert.Contains("minimum distance diagram", Picture("Cayley([3, 4], [[1, 0], [0, 1]])"));
        Assert.Contains("minimum distance diagram", Picture("Cayley([4, 5], [[1, 0], [0, 1], [1, 1]])"));
        Assert.Contains("The lines are the edges", Picture("Cayley([2, 2, 3], [[1, 0, 0], [0, 1, 0], [0, 0, 1]])"));
        Assert.Contains("The thin arrows are the arcs", Picture("DirectedCirculant(9, [1, 2, 3, 4])"));
    }

    private static void DescribesDirectedGraph()
    {
        var lines = Regex.Replace(Command.Run("info", Loop).Output, "  +", ": ");
        Assert.Contains("out-degree: 2\narcs: 10\ndiameter: 2\n", lines);
        Assert.Contains("Wiener index: 30: (over ordered pairs)\n", lines);
        Assert.Contains(
            "3 copies of DirectedCirculant(4, [3])",
            Command.Run("info", "DirectedCirculant(12, [9])").Output
        );
    }

    private static void RefusesSchemes()
    {
        using var scratch = new Scratch();
        Command.Run("scheme", "gossip", Loop).AssertRefused("needs an undirected graph");
        var file = scratch.Write("calls.csv", "time,from,to\n1,0,1\n");
        Command.Run("validate", "broadcast", Loop, file).AssertRefused("needs an undirected graph");
    }

    private static void RefutesDirectedClaim() =>
        Assert.Equal(
            "n = 3",
            Audits
                .One(
                    "forall n in 2.. let G = DirectedCirculant(n, [1]) assert distance(G, 0, 1) == distance(G, 1, 0)",
                    Audits.Exhaustive(20)
                )
                .RefutedAt()
        );
}
