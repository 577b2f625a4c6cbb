using Referee.Networks;
using Window = (int Vertex, int Earliest, int Latest);

namespace Referee.Checks.Solving;

/// <summary>Plays every broadcast in a small connected network, keeping the informed vertices as bit sets.</summary>
internal static class ExhaustiveBroadcast
{
    public static int Time(Network network)
    {
        var (everyone, steps) = ((1 << (int)network.Order) - 1, 0);
        for (HashSet<int> states = [1]; !states.Contains(everyone); steps++)
            states = [.. states.SelectMany(state => Successors(network, state))];
        return steps;
    }

    public static bool Fits(Network network, Window[] windows)
    {
        if (windows.Any(w => w.Latest < 0))
            return false;
        IEnumerable<int> states = [1];
        for (var step = 0; step <= windows.Select(w => w.Latest).DefaultIfEmpty().Max(); step++)
        {
            bool Allowed(int state) => windows.All(w => Has(state, w.Vertex) ? step >= w.Earliest : step < w.Latest);
            states = (step == 0 ? states : states.SelectMany(state => Successors(network, state)))
                .Where(Allowed)
                .ToHashSet();
        }
        return states.Any();
    }

    private static bool Has(int state, int vertex) => (state >> vertex & 1) == 1;

    private static HashSet<int> Successors(Network network, int state)
    {
        var group = network.Arithmetic;
        HashSet<int> next = [state];
        for (var caller = 0; caller < group.Order; caller++)
            if (Has(state, caller))
                foreach (var partial in next.ToArray())
                foreach (var step in group.Steps)
                    next.Add(partial | 1 << group.Add(caller, step));
        return next;
    }
}
