namespace Referee.Kernel;

/// <summary>
/// A lower bound on the broadcast time from its first two steps, which inform at most four vertices. With t steps left,
/// a vertex at distance t or more from all four needs a chain of calls in every one of those steps, and each of the four
/// can start only one such chain. So if every opening leaves five such vertices, the steps are too few.
/// </summary>
internal static class BroadcastOpenings
{
    public const long MostComparisons = 200_000_000;

    private const int OpeningSteps = 2;
    private const int Informed = 4;

    /// <summary>Whether the argument rules out so many steps; false too if it would take too long to tell.</summary>
    public static bool RuleOut(Graph graph, int steps)
    {
        Require(!graph.Distances.Contains(-1), $"{graph} is not connected");
        var (left, distances) = (steps - OpeningSteps, graph.Distances);
        int[] far = [.. Enumerable.Range(0, graph.Order).Where(v => distances[v] >= left)];
        bool IsFarFromAll(int v, int[] informed) => informed.All(u => distances[graph.Subtract(v, u)] >= left);
        return far.Length > Informed
            && BigInteger.Pow(graph.Steps.Count, 3) * far.Length <= MostComparisons
            && Openings(graph).All(informed => far.Where(v => IsFarFromAll(v, informed)).Skip(Informed).Any());
    }

    internal static Fact[] Check(Graph graph, JsonElement json)
    {
        var steps = json.Int("steps");
        Require(RuleOut(graph, steps), "some opening may be in time, or there are too many to try");
        return
        [
            Fact.AtLeast(
                Apply(Word.BroadcastTime, graph.Name),
                steps + 1L,
                "every opening leaves five vertices too far"
            ),
        ];
    }

    // A call does no harm, so no vertex need stay idle.
    private static IEnumerable<int[]> Openings(Graph graph) =>
        from first in graph.Steps
        from second in graph.Steps
        from relayed in graph.Neighbours(first)
        select new[] { 0, first, second, relayed };
}
