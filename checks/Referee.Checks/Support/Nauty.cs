using System.Text.RegularExpressions;

namespace Referee.Checks.Support;

/// <summary>McKay and Piperno's nauty, on graphs that are given by their order and their adjacency.</summary>
public static partial class Nauty
{
    /// <summary>A text for each graph, which is the same just for isomorphic ones.</summary>
    public static string[] CanonicalForms(IReadOnlyList<(int Order, Func<int, int, bool> Adjacent)> graphs)
    {
        var forms = Subprocess.Run(Places.Program("nauty-labelg"), ["-q"], string.Concat(graphs.Select(Graph6))).Lines;
        Assert.Equal(graphs.Count, forms.Length);
        return forms;
    }

    /// <summary>nauty rounds a large order, so this multiplies the indices of its chain of stabilisers.</summary>
    public static BigInteger[] AutomorphismCounts(IReadOnlyList<(int Order, Func<int, int, bool> Adjacent)> graphs)
    {
        var script = $"-a +m\n{string.Concat(graphs.Select(graph => $"n={graph.Order} g {Rows(graph)}.\nx\n"))}q\n";
        var reports = Subprocess.Run(Places.Program("dreadnaut"), [], script).Output.Split("cpu time")[..^1];
        Assert.Equal(graphs.Count, reports.Length);
        return Array.ConvertAll(reports, report =>
            Index()
                .Matches(report)
                .Aggregate(BigInteger.One, (order, index) => order * BigInteger.Parse(index.Value, null))
        );
    }

    [GeneratedRegex(@"(?<=index )\d+")]
    private static partial Regex Index();

    private static string Rows((int Order, Func<int, int, bool> Adjacent) graph) =>
        string.Join(
            ';',
            Enumerable
                .Range(0, graph.Order)
                .Select(v => string.Join(' ', Enumerable.Range(0, v).Where(u => graph.Adjacent(u, v))))
        );

    private static string Graph6((int Order, Func<int, int, bool> Adjacent) graph)
    {
        var n = graph.Order;
        int[] header = n < 63 ? [n] : [63, n >> 12, (n >> 6) % 64, n % 64];
        var bits = Enumerable
            .Range(0, n)
            .SelectMany(v => Enumerable.Range(0, v).Select(u => graph.Adjacent(u, v) ? 32 : 0));
        var body = bits.Chunk(6).Select(six => six.Select((bit, place) => bit >> place).Sum());
        return string.Concat(header.Concat(body).Select(value => (char)(63 + value))) + "\n";
    }
}
