using Referee.Language.Evaluating;
using Referee.Networks;

namespace Referee.Language.Graphs;

/// <summary>
/// Builds an evaluation's Cayley graphs and remembers the last few, so that a graph written twice is one value and is
/// searched once. A graph is only lent: once it is forgotten here, its object may become another circulant, unless a
/// variable holds it or <see cref="CayleyGraph.Keep"/> has marked it. What is remembered never depends on that reuse.
/// </summary>
internal sealed class RecentGraphs(Evaluation evaluation)
{
    private const int Capacity = 4;

    private readonly Entry[] _entries = new Entry[Capacity];
    private long _clock;

    public CirculantSearch Workspace => field ??= new();

    public CayleyGraph Circulant(Value n, ReadOnlySpan<Value> jumps)
    {
        ref var entry = ref Find(null, n, jumps, out var found);
        if (found)
            return entry.Graph!;
        if (!IsSearchable(n, jumps))
        {
            var network = CayleyGraph.CirculantOf(n, jumps);
            entry = new(new(null, n, jumps), new(network, new CirculantDefinition(n, jumps.ToArray())), _clock);
        }
        else if (entry.Graph is { IsKept: false } spare && !IsInVariable(spare))
        {
            entry.Recipe!.Overwrite(null, n, jumps);
            spare.Become(entry.Recipe);
        }
        else
        {
            var recipe = new Recipe(null, n, jumps);
            entry = new(recipe, new(recipe), _clock);
        }
        return entry.Graph!;
    }

    public CayleyGraph Lattice(LatticeFamily family, Value c, Value d)
    {
        ref var entry = ref Find(family, c, [d], out var found);
        if (found)
            return entry.Graph!;
        var network =
            family == LatticeFamily.Gaussian
                ? LatticeNetwork.Gaussian(c.ToInteger(), d.ToInteger())
                : LatticeNetwork.EisensteinJacobi(c.ToInteger(), d.ToInteger());
        entry = new(new(family, c, [d]), new(network, new LatticeDefinition(family, c, d, network)), _clock);
        return entry.Graph!;
    }

    // Whether the arguments are valid machine integers, so that building the network can wait.
    private static bool IsSearchable(Value n, ReadOnlySpan<Value> jumps)
    {
        if (n is not { IsSmall: true, Small: >= 1 and <= Limits.SearchOrder and var order })
            return false;
        foreach (var jump in jumps)
            if (!jump.IsSmall || (jump.Small <= 0 || jump.Small >= order) && jump.Small % order == 0)
                return false;
        return true;
    }

    /// <summary>The entry of this graph, or else the one that has gone unused longest.</summary>
    private ref Entry Find(LatticeFamily? family, Value first, ReadOnlySpan<Value> rest, out bool found)
    {
        found = false;
        ref var chosen = ref _entries[0];
        foreach (ref var entry in _entries.AsSpan())
        {
            found = entry.Recipe is { } recipe && recipe.Is(family, first, rest);
            if (found || entry.LastUse < chosen.LastUse)
                chosen = ref entry;
            if (found)
                break;
        }
        chosen.LastUse = ++_clock;
        return ref chosen;
    }

    private bool IsInVariable(CayleyGraph graph)
    {
        foreach (var value in evaluation.Slots)
            if (value.Payload == graph)
                return true;
        return false;
    }

    private record struct Entry(Recipe? Recipe, CayleyGraph? Graph, long LastUse);
}
