using System.Globalization;
using Referee.Foundation;
using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

/// <summary>Compares isomorphism classes and the orders of automorphism groups with McKay and Piperno's nauty.</summary>
public static class NautyTests
{
    public static Test Tests =>
        Group(
            "Oracles/nauty",
            Agrees("every circulant up to order 20", Enumerable.Range(1, 20).SelectMany(Circulants)),
            Agrees(
                "EJ and Gaussian graphs",
                from c in Enumerable.Range(1, 13)
                from d in Enumerable.Range(0, 14)
                from graph in new[] { OracleGraph.EisensteinJacobi(c, d), OracleGraph.Gaussian(c, d) }
                select graph
            ),
            Agrees(
                "cubic graphs of little symmetry",
                Enumerable.Range(0, 300).Select(seed => new SeededRandom((ulong)seed).Lift(Complete(4), 3 + seed % 3))
            )
        );

    private static Test Agrees(string name, IEnumerable<OracleGraph> family) => Case(name, () =>
        {
            var (labelg, countg) = (Places.Program("nauty-labelg"), Places.Program("nauty-countg"));
            var graphs = family.ToList();
            var input = string.Concat(graphs.Select(Graph6));
            var forms = Lines(labelg, ["-q"], input);
            var counts = Lines(countg, ["-q", "-1", "-V", "--a"], input);
            Assert.Equal((graphs.Count, graphs.Count), (forms.Length, counts.Length));

            // nauty rounds large orders to eleven digits.
            foreach (var (graph, line) in graphs.Zip(counts))
                Assert.Equal(
                    1,
                    double.Parse(line.Split(':')[1], CultureInfo.InvariantCulture) / (double)Automorphisms.Count(graph),
                    tolerance: 1e-9
                );
            foreach (var alike in graphs.Zip(forms).GroupBy(pair => (pair.First.Order, pair.First.EdgeCount)))
            {
                var distinctForms = alike.Select(pair => pair.Second).Distinct().ToList();
                Assert.Equal(
                    alike.Select(pair => distinctForms.IndexOf(pair.Second)),
                    IsomorphismTests.Classes(alike.Select(pair => pair.First))
                );
            }
        });

    private static string[] Lines(string program, string[] arguments, string input) =>
        Subprocess.Run(program, arguments, input).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static string Graph6(OracleGraph graph)
    {
        var n = graph.Order;
        int[] header = n < 63 ? [n] : [63, n >> 12, (n >> 6) % 64, n % 64];
        var bits = Enumerable
            .Range(0, n)
            .SelectMany(v => Enumerable.Range(0, v).Select(u => graph.AreAdjacent(u, v) ? 32 : 0));
        var body = bits.Chunk(6).Select(six => six.Select((bit, place) => bit >> place).Sum());
        return string.Concat(header.Concat(body).Select(value => (char)(63 + value))) + "\n";
    }
}
