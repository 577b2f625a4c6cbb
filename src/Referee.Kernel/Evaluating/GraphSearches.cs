namespace Referee.Kernel;

/// <summary>Questions about an undirected Cayley graph that take a search. Null if the search is past its limit.</summary>
internal static class GraphSearches
{
    private const int LargestSearched = 200;
    private const int MostTrials = 10_000_000;

    /// <summary>
    /// Whether the steps generate Z_n and are one orbit of a group H of multipliers, in which no member but 1 fixes a
    /// nonzero residue, and which has even order unless the steps are involutions.
    /// </summary>
    public static bool IsFrobeniusCirculant(Graph graph)
    {
        var (n, steps) = (graph.Order, graph.Steps.ToHashSet());
        bool IsUnit(long a) => BigInteger.GreatestCommonDivisor(a, n).IsOne;
        // The members of an orbit generate one subgroup, so each must generate Z_n; and H is then the steps over any one.
        if (steps.Count < 2 || !IsUnit(graph.Steps[0]))
            return false;
        Meter.Tick(n / 4 + (long)steps.Count * steps.Count);
        var multipliers = Enumerable
            .Range(1, n - 1)
            .Where(h => steps.Contains((int)((long)h * graph.Steps[0] % n)))
            .ToList();
        // H holds -1, which is not 1 as there are two steps; so its order is even.
        return multipliers.TrueForAll(h => steps.SetEquals(steps.Select(step => (int)((long)h * step % n))))
            && multipliers.TrueForAll(h => h == 1 || IsUnit(h - 1));
    }

    public static bool? IsHamiltonian(Graph graph)
    {
        if (graph.Order < 3 || graph.Distances.Contains(-1))
            return false;
        bool Fits(List<int> path, int next) =>
            !path.Contains(next)
            && graph.AreAdjacent(path[^1], next)
            && (path.Count < graph.Order - 1 || graph.AreAdjacent(next, 0));
        return CanArrange(graph.Order, Fits);
    }

    // An isomorphism keeps distances, and by translation may fix vertex 0; a bijection that keeps distances is one.
    public static bool? AreIsomorphic(Graph graph, Graph target)
    {
        if (graph.Order != target.Order)
            return false;
        if (graph.Order > LargestSearched)
            return null;
        int[] nearestFirst = [.. Enumerable.Range(0, graph.Order).OrderBy(v => graph.Distances[v] & int.MaxValue)];
        bool Fits(List<int> images, int next) =>
            images
                .Index()
                .All(earlier =>
                    graph.Distances[graph.Subtract(nearestFirst[images.Count], nearestFirst[earlier.Index])]
                    == target.Distances[target.Subtract(next, earlier.Item)]
                );
        return CanArrange(graph.Order, Fits);
    }

    // Whether some list of so many vertices starts with 0, and has each further one fit those before it.
    private static bool? CanArrange(int count, Func<List<int>, int, bool> fits)
    {
        if (count > LargestSearched)
            return null;
        var (list, next) = (new List<int> { 0 }, 0);
        for (var trials = 0; trials < MostTrials; trials++)
        {
            Meter.Tick(1 + list.Count / 16);
            if (list.Count == count || list.Count == 1 && next == count)
                return list.Count == count;
            if (next == count)
            {
                next = list[^1] + 1;
                list.RemoveAt(list.Count - 1);
            }
            else if (fits(list, next))
            {
                list.Add(next);
                next = 0;
            }
            else
                next++;
        }
        return null;
    }
}
