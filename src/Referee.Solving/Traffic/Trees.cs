using System.Text.Json;

namespace Referee.Solving.Traffic;

/// <summary>Spanning trees from vertex 0 in the kernel's form: for each vertex, the place of the step that enters it.</summary>
internal static class Trees
{
    /// <summary>The group of a network on which traffic can be planned, with the kernel's check of one fact paid for.</summary>
    public static SmallGroup Prepared(Network network, string measure, WorkBudget budget)
    {
        if (!network.IsConnected)
            throw new UndefinedException($"{network} is not connected, so it has no {measure}");
        if (network.Order * network.Degree > Limits.TrafficArcs)
            throw new BudgetExceededException($"{measure} is limited to graphs of {Limits.TrafficArcs:N0} arcs");
        budget.Spend(2_000 + (long)network.Order * (10 + 3 * network.Degree));
        return network.Arithmetic;
    }

    /// <summary>The tree T_0 with the times of Algorithm 2, if the network is a Frobenius circulant up to a multiplier.</summary>
    public static (int[] Arrivals, int[] Times)? Frobenius(Network network, WorkBudget budget)
    {
        if (FrobeniusCirculant.Recognise(network, out var map) is not { } circulant)
            return null;
        var (group, scheme) = (network.Arithmetic, FrobeniusTree.Build(circulant, budget: budget).Gossip);
        var (arrivals, times, unit) = (new int[group.Order], new int[group.Order], (int)map!.ImageOfOne);
        int[] images = [.. group.Steps.ToArray().Select(step => (int)map.Apply(step))];
        for (int v = 1, image = unit; v < group.Order; v++, image = group.Add(image, unit))
            (arrivals[v], times[v]) = (images.IndexOf(group.Subtract(image, scheme.From[image])), scheme.Time[image]);
        return (arrivals, times);
    }

    /// <summary>A tree of shortest paths that enters each vertex by whichever step has been used least so far.</summary>
    public static int[] Shortest(Network network, WorkBudget budget)
    {
        var (group, distances) = (network.Arithmetic, Search.Distances(network, budget));
        budget.Spend(group.Order * (10L + network.Degree));
        var (arrivals, below, uses) = (new int[group.Order], new int[group.Order], new long[network.Degree]);
        foreach (var v in Enumerable.Range(1, group.Order - 1).OrderByDescending(v => distances[v]))
        {
            var best = -1;
            for (var i = 0; i < uses.Length; i++)
                if ((best < 0 || uses[i] < uses[best]) && distances[group.Subtract(v, group.Steps[i])] < distances[v])
                    best = i;
            arrivals[v] = best;
            uses[best] += below[v] + 1;
            below[group.Subtract(v, group.Steps[best])] += below[v] + 1;
        }
        return arrivals;
    }

    /// <summary>The parent of each vertex in the tree of a fact.</summary>
    public static int[] Parents(JsonElement fact, SmallGroup group) =>
        [.. fact.GetProperty("arrivals").Numbers().Select((i, v) => v == 0 ? 0 : group.Subtract(v, group.Steps[i]))];

    public static int[] Numbers(this JsonElement list) => [.. list.EnumerateArray().Select(item => item.GetInt32())];

    /// <summary>The place of each step's inverse.</summary>
    public static int[] Opposites(this SmallGroup group) =>
        Array.ConvertAll(group.Steps.ToArray(), step => group.Steps.BinarySearch(group.Negate(step)));
}
