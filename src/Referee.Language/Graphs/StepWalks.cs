using System.Runtime.InteropServices;
using Referee.Networks;

namespace Referee.Language.Graphs;

/// <summary>The fast path's answers that follow the steps of a group from vertex to vertex.</summary>
internal static class StepWalks
{
    /// <summary>Walks back from the end to vertex 0, so that only the vertices on shortest paths are visited.</summary>
    public static Value CountShortestPaths(this SmallGroup group, int[] distances, int end, WorkBudget budget)
    {
        var backward = Array.ConvertAll(group.Steps.ToArray(), group.Negate);
        Dictionary<int, Value> ways = new() { [end] = 1 };
        for (var distance = distances[end] - 1; distance >= 0; distance--)
        {
            budget.Spend(10 + ways.Count * (4L + group.Steps.Length));
            Dictionary<int, Value> nearer = [];
            foreach (var (vertex, count) in ways)
            foreach (var step in backward)
                if (group.Add(vertex, step) is var next && distances[next] == distance)
                {
                    ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(nearer, next, out _);
                    total = Arithmetic.Add(total, count, budget);
                }
            ways = nearer;
        }
        return ways.GetValueOrDefault(0);
    }

    /// <summary>Whether the images reach every vertex below, and the steps from each vertex go to distinct steps.</summary>
    public static bool IsCover(this SmallGroup above, SmallGroup below, int[] images, WorkBudget budget)
    {
        if (above.Steps.Length != below.Steps.Length)
            return false;
        budget.Spend(images.Length * (1L + above.Steps.Length));
        var reached = new bool[below.Order];
        var lastUser = new int[below.Steps.Length];
        for (var v = 0; v < images.Length; v++)
        {
            reached[images[v]] = true;
            var back = below.Negate(images[v]);
            foreach (var step in above.Steps)
            {
                var place = below.Steps.BinarySearch(below.Add(images[above.Add(v, step)], back));
                if (place < 0 || lastUser[place] == v + 1)
                    return false;
                lastUser[place] = v + 1;
            }
        }
        return !reached.Contains(false);
    }
}
