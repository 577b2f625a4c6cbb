using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Checks.Compatibility;
using Referee.Documents.Schemes;
using Referee.Foundation;
using Referee.Oracles;

namespace Referee.Checks.Fuzzing;

/// <summary>Schemes. Whatever a second reader can read gets the verdict that playing it by the definitions gives it.</summary>
public static class SchemeFuzzing
{
    private const int Order = 8;
    private static readonly OracleGraph Graph = OracleGraph.Circulant(Order, [1, 3]);
    private static readonly int[] Vertices = [.. Enumerable.Range(0, Order)];
    private static readonly string[] Words =
        "time from to message path , ; \t \" . .0 e0 + # #N/A sep=; 1,000 \n".Split(' ');

    public static Test Tests =>
        Group(
            "Fuzzing",
            Target(
                "broadcast",
                path => SchemeReader.Validate(path, new BroadcastValidator(Graph)).Violation,
                IsBroadcast
            ),
            Target("gossip", path => SchemeReader.Validate(path, new GossipValidator(Graph)).Violation, IsGossip),
            Target("routing", path => SchemeReader.Validate(path, new RoutingValidator(Graph)).Violation, IsRouting)
        );

    private static Test Target(string kind, Func<string, Violation> validate, Func<List<int[]>, bool> isValid) =>
        Fuzzer.Target($"{kind} schemes", input =>
        {
            var separator = input.Pick(',', ',', ';', '\t');
            var original = Fixtures.Text($"schemes/{kind}.csv").Replace(',', separator);
            var text = input.Damaged(original, Words);
            bool passes;
            try
            {
                passes = validate(input.Write("scheme.csv", text)) is null;
            }
            catch (BudgetExceededException)
            {
                return Fate.Refused;
            }
            if (Rows(text, original[..original.IndexOf('\n')], separator) is not { } rows)
                return passes ? Fate.Unjudged : Fate.Rejected;
            Assert.Equal(isValid(rows), passes);
            return passes ? Fate.Confirmed : Fate.Rejected;
        });

    // The numbers of each row below the header, a path's among them; null if there is anything else.
    private static List<int[]> Rows(string text, string header, char separator)
    {
        List<int[]> rows = [];
        var lines = Regex.Split(text, "\r\n|\r|\n").SkipWhile(line => line != header).ToList();
        foreach (var line in lines.Where(line => line != header && line.Trim(' ', separator) is not ("" or ['#', ..])))
        {
            var cells = line.TrimEnd(separator).Split(separator);
            var words = cells.SelectMany(cell => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList();
            if (
                cells.Length != header.Split(separator).Length
                || cells.Any(string.IsNullOrWhiteSpace)
                || !words.TrueForAll(word => Regex.IsMatch(word, @"\A[+-]?[0-9]{1,10}(\.0|e0)?\z"))
            )
                return null;
            rows.Add([.. words.Select(word => (int)double.Parse(word, CultureInfo.InvariantCulture))]);
        }
        // A damaged copy of the header further up may be the real one.
        var above = text[..Math.Max(0, text.IndexOf(header, StringComparison.Ordinal))];
        return lines is [] || text.Contains('"') || above.Contains("from") ? null : rows;
    }

    private static bool IsEdge(int u, int v) => Vertices.Contains(u) && Vertices.Contains(v) && (u + v) % 2 == 1;

    private static bool IsBroadcast(List<int[]> calls) =>
        calls.DistinctBy(call => (call[0], call[1])).Count() == calls.Count && Spreads(0, calls);

    private static bool IsGossip(List<int[]> rows) =>
        rows.DistinctBy(row => (row[0], row[1], row[2])).Count() == rows.Count
        && rows.TrueForAll(row => Vertices.Contains(row[3]))
        && Vertices.All(source => Spreads(source, rows.FindAll(row => row[3] == source)));

    private static bool Spreads(int source, List<int[]> rows)
    {
        HashSet<int> informed = [source];
        foreach (var step in rows.GroupBy(row => row[0]).OrderBy(step => step.Key))
        {
            if (step.Key < 1 || !step.All(row => informed.Contains(row[1]) && IsEdge(row[1], row[2])))
                return false;
            informed.UnionWith(step.Select(row => row[2]));
        }
        return informed.Count == Order;
    }

    private static bool IsRouting(List<int[]> rows) =>
        rows.TrueForAll(row => Vertices.Contains(row[0]) && IsPath(row[2..], row[0], row[1]))
        && rows.DistinctBy(row => (row[0], row[1])).Count() == rows.Count
        && rows.Count(row => row[0] != row[1]) == Order * (Order - 1);

    private static bool IsPath(int[] path, int from, int to) =>
        path[0] == from
        && path[^1] == to
        && path.Distinct().Count() == path.Length
        && path.Zip(path[1..], IsEdge).All(edge => edge);
}
