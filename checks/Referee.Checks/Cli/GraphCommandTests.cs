using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Referee.Oracles;

namespace Referee.Checks.Cli;

/// <summary><c>referee graph</c> writes the edges of the oracles' graph, as nauty and an XML reader take them back.</summary>
public static class GraphCommandTests
{
    private static readonly int[] Orders = [2, 3, 4, 8, 16, 17, 32, 62, 63, 64, 65, 300];

    private static List<(string Expression, OracleGraph Graph)> Specimens =>
        [
            ("Circulant(1, [])", OracleGraph.Circulant(1, [])),
            ("EJ(4, 2)", OracleGraph.EisensteinJacobi(4, 2)),
            ("Gaussian(3, 3)", OracleGraph.Gaussian(3, 3)),
            .. Orders.Select(n => ($"Circulant({n}, [1, {n / 2}])", OracleGraph.Circulant(n, [1, n / 2]))),
            // Stars whose centre is the last vertex but one, which is where the padding of sparse6 can go wrong.
            .. from n in Orders.Take(5)
            from leaves in Enumerable.Range(0, n - 1)
            select (
                $"Graph({n}, v -> list(u in 0..{n - 2} where min(u, v) < {leaves} and max(u, v) == {n - 2}: u))",
                OracleGraph.FromNeighbours(n, v =>
                    Enumerable.Range(0, n - 1).Where(u => Math.Min(u, v) < leaves && Math.Max(u, v) == n - 2)
                )
            ),
        ];

    public static Test Tests =>
        Group(
            "Cli/Graph",
            ReadByNauty("graph6", "-g"),
            ReadByNauty("sparse6", "-s"),
            Case("sparse6 has a longer header from order 258,048", () =>
            {
                Assert.StartsWith(":~}~~", Export("Circulant(258047, [1])", "sparse6"));
                Assert.StartsWith(":~~???~??", Export("Circulant(258048, [1])", "sparse6"));
            }),
            Case("DOT and GraphML have every vertex and edge", () => Assert.All(Specimens, specimen =>
                {
                    var xml = XElement
                        .Parse(Export(specimen.Expression, "graphml"))
                        .Descendants()
                        .ToLookup(element => element.Name.LocalName);
                    var edges = xml["edge"]
                        .Select(edge => ((int)edge.Attribute("source"), (int)edge.Attribute("target")));
                    Assert.Equal(
                        Numbers(specimen.Graph),
                        Flat(edges).Prepend(edges.Count()).Prepend(xml["node"].Count())
                    );
                    var dot = Export(specimen.Expression, "dot").Split('\n')[1..^2];
                    Assert.Equal(specimen.Graph.Order, dot.Count(line => !line.Contains("--")));
                    Assert.Equal(
                        edges.Select(edge => $"  {edge.Item1} -- {edge.Item2};"),
                        dot.Skip(specimen.Graph.Order)
                    );
                })),
            Case("the name of the file chooses the format", () =>
            {
                using var scratch = new Scratch();
                Assert.Equal(
                    new(0, "", ""),
                    Command.Run("graph", "TL(49, 31, 30, 1)", "--out", scratch.PathOf("g.svg"))
                );
                Assert.Equal("svg", XElement.Load(scratch.PathOf("g.svg")).Name.LocalName);
            }),
            Case("refuses before it writes", () =>
            {
                Command.Run("graph", "Circulant(50001, [1])").AssertRefused("use sparse6");
                Command.Run("graph", "EJ(10^20, 1)", "--format", "dot").AssertRefused("limit");
                Command.Run("graph", "EJ(10^20, 1)", "--format", "svg").AssertRefused("limit");
                Command.Run("graph", "7").AssertRefused("is not a graph");
                Command.Run("graph", "EJ(3, 1)", "--format", "grpah6").AssertRefused("did you mean 'graph6'");
            })
        );

    private static Test ReadByNauty(string format, string flag) => Case($"nauty reads {format} back", () =>
        {
            var text = string.Concat(Specimens.Select(specimen => Export(specimen.Expression, format)));
            var listed = Subprocess.Run(Places.Program("nauty-listg"), ["-q", "-e"], text).Output;
            Assert.Equal(
                Specimens.SelectMany(specimen => Numbers(specimen.Graph)),
                Regex.Matches(listed, @"\d+").Select(number => int.Parse(number.Value, CultureInfo.InvariantCulture))
            );
            var other = Subprocess.Run(Places.Program("nauty-copyg"), ["-q", flag == "-g" ? "-s" : "-g"], text).Output;
            Assert.Equal(text, Subprocess.Run(Places.Program("nauty-copyg"), ["-q", flag], other).Output);
        });

    private static string Export(string graph, string format)
    {
        var run = Command.Run("graph", graph, "--format", format);
        Assert.Equal((0, ""), (run.Status, run.Error));
        return run.Output;
    }

    private static int[] Numbers(OracleGraph graph) =>
        [
            graph.Order,
            graph.EdgeCount,
            .. Flat(from u in Enumerable.Range(0, graph.Order) from v in graph.Neighbours(u) where u < v select (u, v)),
        ];

    private static IEnumerable<int> Flat(IEnumerable<(int Low, int High)> edges) =>
        edges.Order().SelectMany(edge => new[] { edge.Low, edge.High });
}
